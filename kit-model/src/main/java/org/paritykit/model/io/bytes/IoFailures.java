package org.paritykit.model.io.bytes;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Location;

/** Puts the system's failures into words. */
public final class IoFailures {
  private IoFailures() {}

  /** Returns why an operation failed, without the file's name, to follow a colon. */
  public static String reason(IOException failure) {
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof NoSuchFileException) {
      return "no such file or directory";
    }
    String reason = failure instanceof FileSystemException e ? e.getReason() : failure.getMessage();
    if (reason == null || reason.isEmpty()) {
      return "input/output error";
    }
    int bracket = reason.lastIndexOf(" (");
    if (failure instanceof FileNotFoundException && bracket >= 0 && reason.endsWith(")")) {
      reason = reason.substring(bracket + 2, reason.length() - 1);
    }
    boolean capitalised = reason.length() > 1 && Character.isLowerCase(reason.charAt(1));
    return capitalised ? Character.toLowerCase(reason.charAt(0)) + reason.substring(1) : reason;
  }

  static InputException cannotRead(String name, IOException cause) {
    return of(name, "cannot be read: " + reason(cause), "", cause);
  }

  static InputException of(String name, String message, String advice, Exception cause) {
    InputException failure = new InputException(Location.of(name), message, advice);
    failure.initCause(cause);
    return failure;
  }
}
