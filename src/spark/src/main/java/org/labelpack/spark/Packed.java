package org.labelpack.spark;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.SerializationUtils;

/** A list in serialised form, so that a task which only passes it on need not unpack it. */
final class Packed<T> implements Serializable {
  private static final long serialVersionUID = 1;

  private final byte[] bytes;

  Packed(List<T> items) {
    bytes = SerializationUtils.serialize(new ArrayList<>(items));
  }

  @SuppressWarnings("unchecked") // The constructor wrote such a list.
  List<T> unpack() {
    // SerializationUtils may be Spark's copy, whose class loader cannot see Labelpack's classes.
    try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
      return (List<T>) in.readObject();
    } catch (IOException | ClassNotFoundException e) {
      throw new IllegalStateException("cannot read labels from another task: " + e.getMessage(), e);
    }
  }
}
