package org.labelpack.tile;

import java.io.Serializable;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;

/** 128 bits that stand for some content. The sum of two stands for both, in either order. */
public record Fingerprint(long high, long low) implements Serializable {
  static final Fingerprint NOTHING = new Fingerprint(0, 0);

  public static Fingerprint of(byte[] content) {
    try {
      ByteBuffer hash = ByteBuffer.wrap(MessageDigest.getInstance("SHA-256").digest(content));
      return new Fingerprint(hash.getLong(), hash.getLong());
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  Fingerprint plus(Fingerprint other) {
    return new Fingerprint(high + other.high, low + other.low);
  }
}
