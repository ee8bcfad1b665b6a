package org.labelpack.server;

/**
 * What the label cache did with one request.
 *
 * @param labels how many were painted
 * @param summary the value of the response header
 * @param whyNotToCache empty unless a tile lacks the labels that its neighbours expect of it
 */
public record LabelReport(long labels, String summary, String whyNotToCache) {
  /** The name of the header, and the key of the report in a map's user data. */
  public static final String NAME = "Labelpack";

  /** One image, whose labels are counted against the stock code's. */
  public static LabelReport ofImage(long labels, long gained, long moved, long lost) {
    return new LabelReport(
        labels,
        "view=image, labels=%d, gained=%d, moved=%d, lost=%d"
            .formatted(labels, gained, moved, lost),
        "");
  }

  /** A tile, of whose labels some may have been placed for it alone. */
  public static LabelReport ofTile(long labels, long unshared, String whyNotToCache) {
    return new LabelReport(
        labels, "view=tile, labels=%d, unshared=%d".formatted(labels, unshared), whyNotToCache);
  }

  /** The same labels, in a tile that had to be labelled like a single image. */
  public LabelReport asFallback(String why) {
    return new LabelReport(labels, summary + ", fallback=true", why);
  }
}
