package org.anaclast.export.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.anaclast.optics.Vector3;
import org.anaclast.optics.internal.files.AtomicFile;

/** Gathers little-endian records into large writes. */
public final class BinaryOutput {
  private final OutputStream out;
  private final ByteBuffer buffer = ByteBuffer.allocate(1 << 18).order(ByteOrder.LITTLE_ENDIAN);

  private BinaryOutput(OutputStream out) {
    this.out = out;
  }

  /** The records of a file. */
  @FunctionalInterface
  public interface Content {
    /** Writes them all. */
    void writeTo(BinaryOutput out) throws IOException;
  }

  /** Replaces a binary file, as {@link AtomicFile} does. */
  public static void write(Path file, Content content) throws IOException {
    AtomicFile.write(
        file,
        stream -> {
          BinaryOutput out = new BinaryOutput(stream);
          content.writeTo(out);
          out.drain();
        });
  }

  /** The buffer, with room for a record of this many bytes. */
  public ByteBuffer room(int bytes) throws IOException {
    if (buffer.remaining() < bytes) {
      drain();
    }
    return buffer;
  }

  /** Writes ASCII text, cut or filled to a field of this many bytes. */
  public void field(String text, int bytes, char filler) throws IOException {
    String filled = (text + String.valueOf(filler).repeat(bytes)).substring(0, bytes);
    room(bytes).put(filled.getBytes(StandardCharsets.US_ASCII));
  }

  /** Writes three 32-bit floats. */
  public void floats(Vector3 vector) throws IOException {
    room(3 * Float.BYTES)
        .putFloat((float) vector.x())
        .putFloat((float) vector.y())
        .putFloat((float) vector.z());
  }

  private void drain() throws IOException {
    int full = buffer.position();
    buffer.clear();
    out.write(buffer.array(), 0, full);
  }
}
