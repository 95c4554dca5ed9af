package org.paritykit.lts.difference;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.paritykit.lts.graph.IntSets;

/**
 * Builds a formula that holds in one state and in none of some others. Each conjunct deals with as
 * many of those as it can, and leaves such questions about the states after one modality. Wherever
 * a trace tells the states apart, the formula thus tends to be that trace.
 */
public abstract class Distinguisher {
  /** One such question, and in the end its answer. */
  protected static final class Question {
    public final int state;
    public final int[] others;
    private final int depth;
    private final List<Supplier<Property>> conjuncts = new ArrayList<>(1);
    private Property answer = Property.TRUE;

    private Question(int state, int[] others, int depth) {
      this.state = state;
      this.others = others;
      this.depth = depth;
    }

    /** Returns the formula. Only the conjuncts of a question that asked this one may call it. */
    public Property answer() {
      return answer;
    }

    public void addConjunct(Supplier<Property> conjunct) {
      conjuncts.add(conjunct);
    }
  }

  private final List<Question> questions = new ArrayList<>();
  private final Map<IntList, Question> known = new HashMap<>();

  /** Returns how deep a formula has to be that tells two states apart. */
  protected abstract int depth(int state, int other);

  /** Gives a question its conjuncts. The questions that they ask must be less deep. */
  protected abstract void answer(Question question);

  /** Returns a formula that holds in one state and not in another. */
  public final Property distinguish(int state, int other) {
    Question first = ask(state, IntArrayList.of(other));
    for (int next = 0; next < questions.size(); next++) {
      answer(questions.get(next));
    }
    questions.sort(Comparator.comparingInt(question -> question.depth));
    for (Question question : questions) {
      List<Property> conjuncts = new ArrayList<>();
      for (Supplier<Property> conjunct : question.conjuncts) {
        conjuncts.add(conjunct.get());
      }
      question.answer = Property.all(conjuncts);
    }
    return first.answer;
  }

  protected final Question ask(int state, IntArrayList others) {
    int[] sorted = others.toIntArray();
    sorted = Arrays.copyOf(sorted, IntSets.sortDistinct(sorted, sorted.length));
    IntArrayList key = new IntArrayList(sorted);
    key.add(state);
    Question question = known.get(key);
    if (question == null) {
      int depth = sorted.length == 0 ? -1 : depth(state, deepest(state, IntArrayList.wrap(sorted)));
      question = new Question(state, sorted, depth);
      known.put(key, question);
      questions.add(question);
    }
    return question;
  }

  /** Returns the one of some states that is the hardest to tell from a given one. */
  protected final int deepest(int state, IntArrayList others) {
    int deepest = others.getInt(0);
    for (int index = 1; index < others.size(); index++) {
      deepest =
          depth(state, others.getInt(index)) > depth(state, deepest)
              ? others.getInt(index)
              : deepest;
    }
    return deepest;
  }
}
