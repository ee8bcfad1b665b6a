package org.labelpack.tile;

import com.google.common.hash.HashCode;
import com.google.common.hash.Hashing;
import java.io.Serializable;
import java.nio.ByteBuffer;

/** A 128-bit hash of some content. The sum of two identifies both, in either order. */
public record Fingerprint(long high, long low) implements Serializable {
  public static final Fingerprint NOTHING = new Fingerprint(0, 0);

  public static Fingerprint of(byte[] content) {
    return of(Hashing.sha256().hashBytes(content));
  }

  /** A quick hash, for text that the request's own data and styles gave. */
  public static Fingerprint of(String content) {
    return of(Hashing.murmur3_128().hashUnencodedChars(content));
  }

  /** The first 128 bits of a hash. */
  public static Fingerprint of(HashCode hash) {
    ByteBuffer bytes = ByteBuffer.wrap(hash.asBytes());
    return new Fingerprint(bytes.getLong(), bytes.getLong());
  }

  public Fingerprint plus(Fingerprint other) {
    return new Fingerprint(high + other.high, low + other.low);
  }
}
