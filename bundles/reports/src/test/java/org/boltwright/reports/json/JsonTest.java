package org.boltwright.reports.json;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** What is written is read back with Jackson. */
class JsonTest {
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

    @Test
    void everyTextComesBackAsItWas() throws IOException {
        List<String> texts = new ArrayList<>(List.of("", "Aa", "BB", "Aa", "\"3/4\" \\ Ø ≥ 🔩", "x".repeat(200_000)));
        for (int c = 0; c <= Character.MAX_VALUE; c++) {
            texts.add("a" + (char) c);
        }
        Json json = new Json(bytes);
        json.texts("texts", texts, Function.identity());
        json.finish();
        assertThat(values()).isEqualTo(texts);
    }

    @Test
    void numbersAreRoundedAndNoneIsInfinite() throws IOException {
        Json json = new Json(bytes);
        for (double value :
                new double[] {0, -0.0004, 7.9375, -19.05, 100, 2_147_483.648, 987_654_321_012.5, 1e20, Double.NaN}) {
            json.number("n", value);
        }
        json.ratio("r", OptionalDouble.of(Double.POSITIVE_INFINITY));
        json.count("c", Integer.MIN_VALUE);
        json.finish();
        assertThat(values())
                .containsExactly(
                        "0",
                        "0",
                        "7.938",
                        "-19.05",
                        "100",
                        "2147483.648",
                        "987654321012.5",
                        "1.0E20",
                        "null",
                        "999",
                        "-2147483648");
    }

    private List<String> values() throws IOException {
        List<String> values = new ArrayList<>();
        try (JsonParser parser = new JsonFactory().createParser(bytes.toString(StandardCharsets.UTF_8))) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token.isScalarValue()) {
                    values.add(parser.getText());
                }
            }
        }
        return values;
    }
}
