package org.labelpack.io;

import io.airlift.compress.Decompressor;
import io.airlift.compress.lz4.Lz4Decompressor;
import io.airlift.compress.snappy.SnappyCompressor;
import io.airlift.compress.snappy.SnappyDecompressor;
import io.airlift.compress.zstd.ZstdDecompressor;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.zip.GZIPInputStream;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.compression.CompressionCodecFactory;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;

/** Parquet's compressions, without Hadoop and without native code. It writes Snappy. */
public final class ParquetCodecs implements CompressionCodecFactory {
  /** No writer makes pages of this size, so a larger one is damage. */
  private static final int MAX_PAGE_BYTES = 1 << 29;

  @Override
  public BytesInputCompressor getCompressor(CompressionCodecName name) {
    SnappyCompressor snappy = new SnappyCompressor();
    return new BytesInputCompressor() {
      @Override
      public BytesInput compress(BytesInput page) throws IOException {
        byte[] plain = bytes(page);
        byte[] packed = new byte[snappy.maxCompressedLength(plain.length)];
        return BytesInput.from(
            packed, 0, snappy.compress(plain, 0, plain.length, packed, 0, packed.length));
      }

      @Override
      public CompressionCodecName getCodecName() {
        return CompressionCodecName.SNAPPY;
      }

      @Override
      public void release() {}
    };
  }

  @Override
  public BytesInputDecompressor getDecompressor(CompressionCodecName name) {
    return new BytesInputDecompressor() {
      @Override
      public BytesInput decompress(BytesInput page, int size) throws IOException {
        return BytesInput.from(unpack(name, bytes(page), size));
      }

      @Override
      public void decompress(ByteBuffer in, int packedSize, ByteBuffer out, int size)
          throws IOException {
        byte[] packed = new byte[packedSize];
        in.get(packed);
        out.put(unpack(name, packed, size));
      }

      @Override
      public void release() {}
    };
  }

  @Override
  public void release() {}

  private static byte[] bytes(BytesInput page) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    page.writeAllTo(bytes);
    return bytes.toByteArray();
  }

  private static byte[] unpack(CompressionCodecName name, byte[] packed, int size)
      throws IOException {
    if (size > Math.min(MAX_PAGE_BYTES, Runtime.getRuntime().maxMemory() / 8)) {
      throw new IOException("a page claims " + size + " bytes");
    }
    return switch (name) {
      case UNCOMPRESSED -> packed;
      case GZIP -> new GZIPInputStream(new ByteArrayInputStream(packed)).readNBytes(size);
      case SNAPPY -> unpack(new SnappyDecompressor(), packed, size);
      case ZSTD -> unpack(new ZstdDecompressor(), packed, size);
      case LZ4_RAW -> unpack(new Lz4Decompressor(), packed, size);
      default ->
          throw new IOException(
              "its compression is " + name + ", and not Snappy, gzip, zstd or raw LZ4");
    };
  }

  private static byte[] unpack(Decompressor decompressor, byte[] packed, int size) {
    byte[] plain = new byte[size];
    decompressor.decompress(packed, 0, packed.length, plain, 0, size);
    return plain;
  }
}
