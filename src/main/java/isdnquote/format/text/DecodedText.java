package isdnquote.format.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import isdnquote.core.Fault;
import isdnquote.core.Refusal;
import isdnquote.format.InputFile;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;

/** A text file's characters, whatever its encoding. The caller closes the stream. */
public final class DecodedText extends Reader {
  private static final int CHUNK = 8192;
  private static final int SNIFFED = 256;

  private final InputFile source;
  private final BufferedInputStream in;
  private final CharsetDecoder decoder;
  private final ByteBuffer bytes = ByteBuffer.allocate(CHUNK).flip();
  private final CharBuffer decoded = CharBuffer.allocate(CHUNK).flip();
  private boolean ended;

  public DecodedText(InputFile source, BufferedInputStream in) {
    this.source = source;
    this.in = in;
    this.decoder = charset(source.peek(in, SNIFFED)).newDecoder();
  }

  private Charset charset(String head) {
    if (head.startsWith("\u00D0\u00CF\u0011")) {
      throw new Refusal(
          Fault.UNREADABLE,
          "this is an Office file; save it as text or export a PDF",
          source.place());
    }
    if (head.startsWith("\u00FF\u00FE\0\0") || head.startsWith("\0\0\u00FE\u00FF")) {
      return Charset.forName("UTF-32");
    }
    if (head.startsWith("\u00FE\u00FF") || head.indexOf('\0') == 0) {
      return StandardCharsets.UTF_16BE;
    }
    if (head.startsWith("\u00FF\u00FE") || head.indexOf('\0') == 1) {
      return StandardCharsets.UTF_16LE;
    }
    int controls = 0;
    for (int i = 0; i < head.length(); i++) {
      controls += head.charAt(i) > 0 && head.charAt(i) < '\t' ? 1 : 0;
    }
    if (controls > 2 || head.startsWith("%PDF-") || head.startsWith("\u001F\u008B")) {
      throw new Refusal(
          Fault.UNREADABLE,
          "this is not a text file; save it as CSV, xlsx, YAML or JSON",
          source.place());
    }
    return UTF_8;
  }

  @Override
  public int read(char[] chars, int offset, int length) {
    if (!decoded.hasRemaining()) {
      decode();
    }
    int count = Math.min(length, decoded.remaining());
    decoded.get(chars, offset, count);
    return count == 0 && length > 0 ? -1 : count;
  }

  @Override
  public void close() {}

  private void decode() {
    decoded.clear();
    while (decoded.position() == 0 && !(ended && !bytes.hasRemaining())) {
      CoderResult result = decoder.decode(bytes, decoded, ended);
      if (result.isError() && decoded.position() == 0) {
        decoded.put(stray());
      } else if (result.isUnderflow() && decoded.position() == 0 && !ended) {
        readBytes();
      }
    }
    decoded.flip();
  }

  /** A byte that is not UTF-8 is Windows-1252. Deciding byte by byte needs no second pass. */
  private String stray() {
    if (!decoder.charset().equals(UTF_8)) {
      throw new Refusal(
          Fault.UNREADABLE,
          "this is not valid " + decoder.charset() + " text; save it again as UTF-8",
          source.place());
    }
    return new String(new byte[] {bytes.get()}, Charset.forName("windows-1252"));
  }

  private void readBytes() {
    try {
      bytes.compact();
      int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
      ended = count < 0;
      bytes.position(bytes.position() + Math.max(0, count)).flip();
    } catch (IOException e) {
      throw source.unreadable(e);
    }
  }
}
