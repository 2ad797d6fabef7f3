package org.spectrace.core.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectrace.core.model.Span;

class BatchedSinkTest {
  private record LastSamples(Map<Integer, Float> byPosition, int sample) implements VolumeWriter {
    @Override
    public void write(int position, float[] samples) {
      assertThat(byPosition.put(position, samples[sample])).isNull();
    }

    @Override
    public void close() {}
  }

  @ParameterizedTest
  @ValueSource(ints = {10, 100_000})
  void eachTraceReachesItsPlaceBeforeItCountsAsWritten(int samples) throws IOException {
    int[] places = IntStream.range(0, 70).filter(place -> place != 3 && place != 45).toArray();
    LastSamples one = new LastSamples(new HashMap<>(), samples - 1);
    LastSamples two = new LastSamples(new HashMap<>(), samples - 1);
    List<Integer> written = new ArrayList<>();
    BatchedSink sink =
        new BatchedSink(
            List.of(one, two),
            1,
            places,
            place -> {
              assertThat(one.byPosition).containsEntry(place, (float) place);
              assertThat(two.byPosition).containsEntry(place, place + 0.5f);
              written.add(place);
            },
            UncheckedIOException::new);
    float[][] outputs = new float[3][samples];
    for (int position = 0; position < places.length; position++) {
      outputs[1][samples - 1] = places[position];
      outputs[2][samples - 1] = places[position] + 0.5f;
      sink.accept(position, new Span(4, samples), outputs);
    }
    sink.close();
    assertThat(written).isEqualTo(IntStream.of(places).boxed().toList());
  }
}
