package org.boltwright.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.apache.felix.framework.FrameworkFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.launch.Framework;

/**
 * An Apache Felix that lives as long as the process. Bundles are used where they lie and the framework's own files go
 * to a temporary folder, so the installation may be read-only and any number of runs may share it.
 */
final class Felix {
    private static final String COMPONENTS = "Service-Component";

    private final BundleContext context;
    private final ClassPath classPath;

    private Felix(BundleContext context, ClassPath classPath) {
        this.classPath = classPath;
        this.context = context;
    }

    static Felix start() throws LaunchException {
        try {
            Path storage = privateFolder();
            ClassPath classPath = new ClassPath();
            Map<String, String> configuration = Map.ofEntries(
                    Map.entry(Constants.FRAMEWORK_STORAGE, storage.toString()),
                    Map.entry("felix.cache.locking", "false"),
                    Map.entry("felix.service.urlhandlers", "false"),
                    Map.entry("felix.systempackages.calculate.uses", "false"),
                    Map.entry("felix.resolver.parallelism", "1"),
                    Map.entry("felix.log.level", "0"));
            Framework framework = new FrameworkFactory().newFramework(configuration, classPath);
            Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(storage.toFile())));
            framework.start();
            return new Felix(framework.getBundleContext(), classPath);
        } catch (IOException e) {
            throw noTemporaryFolder();
        } catch (BundleException e) {
            throw new LaunchException("Felix does not start", e);
        }
    }

    /** As {@link Files#createTempDirectory}, whose secure random numbers take a fiftieth of a second to set up. */
    private static Path privateFolder() throws IOException {
        Path temporary = Path.of(System.getProperty("java.io.tmpdir"));
        if (!temporary.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            return Files.createTempDirectory("boltwright-felix");
        }
        try {
            // It fails if anything, a link too, has that name already.
            return Files.createDirectory(
                    temporary.resolve("boltwright-felix" + System.nanoTime()),
                    PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
        } catch (FileAlreadyExistsException e) {
            return Files.createTempDirectory("boltwright-felix");
        }
    }

    private static LaunchException noTemporaryFolder() {
        return new LaunchException(
                System.getProperty("java.io.tmpdir") + ": the temporary folder is missing, full or not writable");
    }

    /** Installs the product's own bundles. Libraries need no start. */
    void install(List<Path> jars) throws LaunchException {
        for (Bundle bundle : installAll(jars)) {
            var headers = bundle.getHeaders("");
            if (headers.get(COMPONENTS) != null || headers.get(Constants.BUNDLE_ACTIVATOR) != null) {
                start(bundle);
            }
        }
    }

    /** Installs other people's bundles. One that does not work stops the run: its rules would silently not apply. */
    void installPlugins(List<Path> jars) throws LaunchException {
        List<Bundle> plugins = installAll(jars);
        for (Bundle plugin : plugins) {
            if (plugin.getHeaders("").get(Constants.FRAGMENT_HOST) == null) {
                start(plugin);
            }
        }
        for (Bundle plugin : plugins) {
            ServiceReference<?>[] services = plugin.getRegisteredServices();
            for (ServiceReference<?> service : services == null ? new ServiceReference<?>[0] : services) {
                if (context.getService(service) == null) {
                    throw new LaunchException(
                            fileOf(plugin) + ": cannot create " + service.getProperty("component.name"));
                }
            }
        }
    }

    @SuppressWarnings("unchecked") // The service property stands for the type argument.
    ToIntFunction<String[]> commandLine() throws LaunchException {
        try {
            var found = context.getServiceReferences(ToIntFunction.class.getName(), "(boltwright.command=main)");
            Object service = found == null ? null : context.getService(found[0]);
            if (service == null) {
                throw new LaunchException("the installation is damaged: no bundle provides the command line");
            }
            return (ToIntFunction<String[]>) service;
        } catch (InvalidSyntaxException e) {
            throw new AssertionError(e);
        }
    }

    private List<Bundle> installAll(List<Path> jars) throws LaunchException {
        List<Bundle> bundles = new ArrayList<>();
        for (Path jar : jars) {
            try {
                Bundle bundle = context.installBundle(classPath.locationOf(jar));
                if (bundle.getSymbolicName() == null) {
                    throw new LaunchException(jar + ": not an OSGi bundle (no Bundle-SymbolicName in its manifest)");
                }
                bundles.add(bundle);
            } catch (BundleException e) {
                // Felix notes each bundle in its folder, and blames the bundle when it cannot.
                if (new File(System.getProperty("java.io.tmpdir")).getUsableSpace() == 0) {
                    throw noTemporaryFolder();
                }
                throw new LaunchException(
                        jar + ": cannot be installed", e.getCause() instanceof IOException io ? io : e);
            }
        }
        return bundles;
    }

    private static void start(Bundle bundle) throws LaunchException {
        try {
            bundle.start(Bundle.START_TRANSIENT | Bundle.START_ACTIVATION_POLICY);
        } catch (BundleException e) {
            throw new LaunchException(fileOf(bundle) + ": cannot be started", e);
        }
    }

    private static String fileOf(Bundle bundle) {
        return ClassPath.fileAt(bundle.getLocation());
    }

    private static void delete(File file) {
        File[] children = file.listFiles();
        for (File child : children == null ? new File[0] : children) {
            delete(child);
        }
        file.delete();
    }
}
