package org.paritykit.view.session;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import com.google.common.primitives.Ints;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The fields of a question, as a browser encodes a form. */
public final class Form {
  /** A question that our own page would never ask. */
  public static final class MalformedException extends RuntimeException {
    private static final long serialVersionUID = 1;

    MalformedException(String message) {
      super(message);
    }
  }

  private final Map<String, List<String>> fields = new HashMap<>();

  public Form(String encoded) {
    for (String field : Splitter.on('&').omitEmptyStrings().split(encoded)) {
      int equals = field.indexOf('=');
      if (equals < 0) {
        throw new MalformedException("a field has no value");
      }
      try {
        String value = URLDecoder.decode(field.substring(equals + 1), UTF_8);
        fields.computeIfAbsent(field.substring(0, equals), name -> new ArrayList<>()).add(value);
      } catch (IllegalArgumentException e) {
        throw new MalformedException("a field is badly encoded");
      }
    }
  }

  List<String> texts(String name) {
    return fields.getOrDefault(name, List.of());
  }

  String text(String name) {
    if (texts(name).size() != 1) {
      throw new MalformedException("the field " + name + " is needed once");
    }
    return texts(name).get(0);
  }

  List<Integer> numbers(String name) {
    return texts(name).stream().map(Form::parse).toList();
  }

  int number(String name) {
    return parse(text(name));
  }

  private static int parse(String text) {
    Integer number = Ints.tryParse(text);
    if (number == null || number < 0) {
      throw new MalformedException("a field is no natural number");
    }
    return number;
  }
}
