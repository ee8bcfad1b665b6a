package org.labelpack.spark;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.List;

/** A list in serialised form, so that a task which only passes it on need not unpack it. */
final class Packed<T> implements Serializable {
  private static final long serialVersionUID = 1;

  private final byte[] bytes;

  Packed(List<T> items) {
    ByteArrayOutputStream buffer = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(buffer)) {
      out.writeObject(items);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    bytes = buffer.toByteArray();
  }

  @SuppressWarnings("unchecked") // The constructor wrote such a list.
  List<T> unpack() {
    try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
      return (List<T>) in.readObject();
    } catch (IOException | ClassNotFoundException e) {
      throw new IllegalStateException("cannot read labels from another task: " + e.getMessage(), e);
    }
  }
}
