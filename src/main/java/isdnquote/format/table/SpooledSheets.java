package isdnquote.format.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import isdnquote.format.Limits;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The sheets of a file that is parsed once, from end to end. Their rows wait in a temporary file,
 * so that any sheet can then be read, and read again, in little memory.
 */
final class SpooledSheets implements WorkbookReader {
  private static final List<Row.Appearance> APPEARANCES = List.of(Row.Appearance.values());

  private final WorkbookFaults faults;
  private final FileChannel file;
  private final DataOutputStream out;
  private final List<Sheet> sheets = new ArrayList<>();
  private List<MergedRows.Merge> merges = new ArrayList<>();
  private long sheetStart;
  private long cellCount;
  private long textSize;
  private long mergeCount;

  /** The pass over a file that adds its rows. */
  interface Pass<E extends Exception> {
    void fill(SpooledSheets sheets) throws IOException, E;
  }

  static <E extends Exception> SpooledSheets of(Path spool, WorkbookFaults faults, Pass<E> pass)
      throws IOException, E {
    SpooledSheets sheets = new SpooledSheets(spool, faults);
    try {
      pass.fill(sheets);
      return sheets;
    } catch (Exception e) {
      sheets.close();
      throw e;
    }
  }

  private SpooledSheets(Path spool, WorkbookFaults faults) throws IOException {
    this.faults = faults;
    file =
        FileChannel.open(
            spool,
            StandardOpenOption.READ,
            StandardOpenOption.WRITE,
            StandardOpenOption.DELETE_ON_CLOSE);
    out = new DataOutputStream(new BufferedOutputStream(Channels.newOutputStream(file), 1 << 16));
  }

  /** Adds a row that stands one or more times in succession. */
  void add(SavedRow row, int times) throws IOException {
    cellCount += (long) times * row.cells().size();
    faults.limitCount(cellCount, Limits.WORKBOOK_CELLS, "cell");
    int size = 4 * Integer.BYTES;
    for (SavedCell cell : row.cells()) {
      size += 1 + room(cell.text()) + room(cell.formula()) + room(cell.doubt());
    }
    ByteBuffer bytes = ByteBuffer.allocate(size);
    bytes
        .putInt(row.number())
        .putInt(times)
        .put((byte) APPEARANCES.indexOf(row.appearance()))
        .putInt(row.cells().size());
    for (SavedCell cell : row.cells()) {
      bytes.put(flag(cell.numeric()));
      put(cell.text(), bytes);
      put(cell.formula(), bytes);
      put(cell.doubt(), bytes);
    }
    textSize += (long) times * bytes.position();
    faults.limitSize(textSize, Limits.UNPACKED_SIZE, "unpacks to");
    out.writeInt(bytes.position());
    out.write(bytes.array(), 0, bytes.position());
  }

  void add(MergedRows.Merge merge) {
    faults.limitCount(++mergeCount, Limits.MERGES, "merged cell");
    merges.add(merge);
  }

  /** Makes a sheet of what was added since the last one. */
  void endSheet(String name, boolean visible, SavedResults results) throws IOException {
    faults.limitCount(sheets.size() + 1L, Limits.ITEMS, "sheet");
    out.writeInt(0);
    out.flush();
    long start = sheetStart;
    List<MergedRows.Merge> ofSheet = merges;
    sheets.add(
        new Sheet(
            name, visible, false, as -> new MergedRows(new Replay(start, as, results), ofSheet)));
    sheetStart = file.position();
    merges = new ArrayList<>();
  }

  @Override
  public List<Sheet> sheets() {
    return List.copyOf(sheets);
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  private static byte flag(boolean on) {
    return (byte) (on ? 1 : 0);
  }

  private static int room(@Nullable String text) {
    return Integer.BYTES + (text == null ? 0 : 3 * text.length());
  }

  private static void put(@Nullable String text, ByteBuffer bytes) {
    if (text == null) {
      bytes.putInt(-1);
    } else {
      byte[] encoded = text.getBytes(UTF_8);
      bytes.putInt(encoded.length).put(encoded);
    }
  }

  private static @Nullable String text(ByteBuffer bytes) {
    int length = bytes.getInt();
    if (length < 0) {
      return null;
    }
    byte[] encoded = new byte[length];
    bytes.get(encoded);
    return new String(encoded, UTF_8);
  }

  /** One reading of one sheet. */
  private final class Replay implements RowSupplier {
    private final String name;
    private final SavedResults results;
    private long position;
    private ByteBuffer bytes = ByteBuffer.allocate(0);
    private SavedRow row = new SavedRow(0, List.of(), Row.Appearance.PLAIN);
    private int repeatsLeft;

    Replay(long start, String name, SavedResults results) {
      this.position = start;
      this.name = name;
      this.results = results;
    }

    @Override
    public @Nullable Row next() {
      if (repeatsLeft > 0) {
        repeatsLeft--;
        row = new SavedRow(row.number() + 1, row.cells(), row.appearance());
        return row.read(name, results);
      }
      load(Integer.BYTES);
      int size = bytes.getInt(bytes.position());
      if (size == 0) {
        return null;
      }
      load(Integer.BYTES + size);
      bytes.getInt();
      int number = bytes.getInt();
      repeatsLeft = bytes.getInt() - 1;
      Row.Appearance appearance = APPEARANCES.get(bytes.get());
      SavedCell[] cells = new SavedCell[bytes.getInt()];
      for (int i = 0; i < cells.length; i++) {
        boolean numeric = bytes.get() == 1;
        cells[i] = new SavedCell(text(bytes), numeric, text(bytes), text(bytes));
      }
      row = new SavedRow(number, Arrays.asList(cells), appearance);
      return row.read(name, results);
    }

    private void load(int size) {
      try {
        while (bytes.remaining() < size) {
          bytes = ByteBuffer.allocate(Math.max(size, 1 << 14)).put(bytes);
          position += file.read(bytes, position);
          bytes.flip();
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
