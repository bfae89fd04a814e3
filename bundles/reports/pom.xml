<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.boltwright</groupId>
    <artifactId>boltwright-bundles</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>boltwright-reports</artifactId>
  <description>One writer for each report format</description>

  <dependencies>
    <dependency>
      <groupId>org.boltwright</groupId>
      <artifactId>boltwright-core</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <!-- Optional, as the few files that the page needs are copied into this bundle. -->
      <groupId>org.webjars.npm</groupId>
      <artifactId>three</artifactId>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>org.boltwright</groupId>
      <artifactId>boltwright-checker</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
