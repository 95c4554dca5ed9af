package org.paritykit.lts.transitions;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.google.common.base.Joiner;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMap;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The first two sections of an {@code .fsm} file: the parameters, and for each state the indices of
 * their values. No verdict depends on them, so they are kept as text and taken apart on demand.
 * Nobody adds to them once they name the states of some rows.
 */
public final class StateVectors {
  private static final int PAGE_BITS = 8;
  private static final int PAGE_MASK = (1 << PAGE_BITS) - 1;

  /** A parameter. Old files have some with no sort and no values, which only count things. */
  public record Parameter(String name, long cardinality, String sort, List<String> values) {}

  public final List<Parameter> parameters = new ArrayList<>();

  private final List<byte[]> fullPages = new ArrayList<>();
  private final Page lastPage = new Page();

  /** Where each vector ends in its page. */
  private int[] ends = new int[16];

  private int count;

  /** Adds the next state's vector: numbers with blanks between them. */
  public void add(byte[] text, int from, int to) {
    if (count == ends.length) {
      ends = Arrays.copyOf(ends, count + count / 2);
    }
    lastPage.write(text, from, to - from);
    ends[count++] = lastPage.size();
    if ((count & PAGE_MASK) == 0) {
      fullPages.add(lastPage.toByteArray());
      lastPage.reset();
    }
  }

  public int count() {
    return count;
  }

  public String vector(int index) {
    int page = index >> PAGE_BITS;
    int start = (index & PAGE_MASK) == 0 ? 0 : ends[index - 1];
    byte[] bytes = page < fullPages.size() ? fullPages.get(page) : lastPage.bytes();
    return new String(bytes, start, ends[index] - start, US_ASCII);
  }

  /** Returns names that count from 1 and show these vectors, for states that are numbered so. */
  public StateNames naming(StateNames numbers) {
    return new VectorNames(this, numbers);
  }

  /** Returns the vectors that {@link #naming} made some names from, or else no vectors. */
  public static StateVectors behind(StateNames names) {
    return names instanceof VectorNames own ? own.vectors() : new StateVectors();
  }

  private List<Map.Entry<String, String>> values(int index) {
    List<Map.Entry<String, String>> values = new ArrayList<>();
    if (index >= count) {
      return values;
    }
    List<String> numbers = Splitter.on(' ').omitEmptyStrings().splitToList(vector(index));
    for (int column = 0; column < Math.min(numbers.size(), parameters.size()); column++) {
      Parameter parameter = parameters.get(column);
      String number = numbers.get(column);
      int value = number.length() < 10 ? Integer.parseInt(number) : Integer.MAX_VALUE;
      if (value < parameter.values().size()) {
        values.add(Map.entry(parameter.name(), parameter.values().get(value)));
      }
    }
    return values;
  }

  private record VectorNames(StateVectors vectors, StateNames numbers) implements StateNames {
    @Override
    public long id(int state) {
      return index(state) + 1L;
    }

    @Override
    public int index(int state) {
      return numbers.index(state);
    }

    @Override
    public @Nullable String name(int state) {
      List<Map.Entry<String, String>> values = vectors.values(index(state));
      return values.isEmpty() ? null : Joiner.on(", ").withKeyValueSeparator(" = ").join(values);
    }

    @Override
    public Map<String, String> values(int state) {
      return ImmutableMap.<String, String>builder()
          .putAll(vectors.values(index(state)))
          .buildKeepingLast();
    }

    @Override
    public int omittedCount() {
      return numbers.omittedCount();
    }
  }

  private static final class Page extends ByteArrayOutputStream {
    byte[] bytes() {
      return buf;
    }
  }
}
