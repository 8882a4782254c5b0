package isdnquote.format.table;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;

/** An open workbook of any format. Each format's library loads only when a file needs it. */
interface WorkbookReader extends Closeable {
  List<Sheet> sheets();

  @Override
  default void close() throws IOException {}
}
