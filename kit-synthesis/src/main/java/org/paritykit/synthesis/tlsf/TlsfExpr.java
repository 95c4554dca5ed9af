package org.paritykit.synthesis.tlsf;

import java.util.List;

/**
 * An expression as it is written.
 *
 * @param text the name, the digits or the operator
 * @param operands for an indexed operator, what stands in its brackets and then its body
 */
record TlsfExpr(Form form, String text, List<TlsfExpr> operands, int start) {
  enum Form {
    NAME,
    NUMBER,
    CALL,
    /** {@code bus[index]}. */
    INDEX,
    OPERATOR,
    /** Such as {@code X[2] a} and {@code &&[0 <= i < n] a[i]}. */
    INDEXED,
    SET,
    /** {@code {first, second .. last}}. */
    RANGE
  }

  boolean is(String operator) {
    return form == Form.OPERATOR && text.equals(operator);
  }

  TlsfExpr first() {
    return operands.get(0);
  }

  TlsfExpr last() {
    return operands.get(operands.size() - 1);
  }
}
