package org.labelpack.map.feature;

import java.io.Serializable;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;

/**
 * Collects notes for the map's author. It keeps each text once, and only the first few.
 * Thread-safe.
 */
public final class Warnings implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int MAX_COUNT = 20;

  private final Set<String> texts = new ConcurrentSkipListSet<>();

  public void add(String warning) {
    if (texts.size() < MAX_COUNT) {
      texts.add(warning);
    }
  }

  /** Adds one that must not be lost among many others. */
  public void addAlways(String warning) {
    texts.add(warning);
  }

  /** In alphabetical order, so that threads do not matter. */
  public List<String> list() {
    return List.copyOf(texts);
  }
}
