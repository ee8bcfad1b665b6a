package org.labelpack.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.SerializationUtils;
import org.labelpack.spill.RecordCodec;

/** A list in serialised form, so that a task which only passes it on need not unpack it. */
final class Packed<T> implements Serializable {
  private static final long serialVersionUID = 1;

  private final byte[] bytes;

  Packed(List<T> items) {
    bytes = SerializationUtils.serialize(new ArrayList<>(items));
  }

  @SuppressWarnings("unchecked") // The constructor wrote such a list.
  List<T> unpack() {
    return (List<T>) RecordCodec.deserialize(bytes);
  }
}
