package org.tercet.interop;

import com.google.common.primitives.UnsignedLong;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tercet.interop.npy.Npy;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.InputException;
import org.tercet.ir.syntax.Words;

/** Reads and writes square matrices in NumPy's {@code .npy} format, versions 1 to 3. */
final class NpyMatrix {
  private static final String MAGIC = "\u0093NUMPY";
  private static final int PREFIX_BYTES = 12;
  private static final Pattern TYPE =
      Pattern.compile("['\"]descr['\"]\\s*:\\s*['\"]([<>|=])(\\w+)['\"]");
  private static final Pattern ORDER =
      Pattern.compile("['\"]fortran_order['\"]\\s*:\\s*(True|False)");
  private static final Pattern SHAPE =
      Pattern.compile("['\"]shape['\"]\\s*:\\s*\\(\\s*(\\d{1,4})\\s*,\\s*\\1\\s*,?\\s*\\)");
  private static final Set<String> NUMERIC =
      Set.of("b1", "i1", "i2", "i4", "i8", "u1", "u2", "u4", "u8", "f4", "f8", "c8", "c16");

  private NpyMatrix() {}

  /** Returns the file of a {@code complex128} matrix in row order. */
  static byte[] write(ComplexMatrix matrix) {
    byte[] header = Npy.header(matrix.size() + ", " + matrix.size());
    double[] entries = matrix.toArray();
    ByteBuffer file = ByteBuffer.allocate(header.length + Double.BYTES * entries.length);
    file.put(header).order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer().put(entries);
    return file.array();
  }

  static ComplexMatrix read(byte[] bytes) {
    if (bytes.length < PREFIX_BYTES
        || !new String(bytes, 0, MAGIC.length(), StandardCharsets.ISO_8859_1).equals(MAGIC)) {
      throw new InputException("it is not a .npy file");
    }
    ByteBuffer file = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).position(8);
    int length = bytes[6] == 1 ? Short.toUnsignedInt(file.getShort()) : file.getInt();
    if (length < 0 || length > file.remaining()) {
      throw new InputException("its header is cut short");
    }
    String header = new String(bytes, file.position(), length, StandardCharsets.ISO_8859_1);
    Matcher type = TYPE.matcher(header);
    Matcher order = ORDER.matcher(header);
    Matcher shape = SHAPE.matcher(header);
    if (!type.find() || !NUMERIC.contains(type.group(2))) {
      throw new InputException("it must hold integers, float32, float64, complex64 or complex128");
    } else if (!order.find() || !shape.find()) {
      throw new InputException("it must hold a square matrix");
    }
    file.position(file.position() + length)
        .order(type.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    return entries(
        file, type.group(2), Integer.parseInt(shape.group(1)), order.group(1).equals("True"));
  }

  private static ComplexMatrix entries(ByteBuffer data, String type, int size, boolean byColumn) {
    long needed = (long) size * size * Integer.parseInt(type.substring(1));
    if (data.remaining() != needed) {
      throw new InputException(
          "its header promises "
              + Words.count(needed, "byte")
              + ", but "
              + Words.grouped(data.remaining())
              + " follow");
    }
    double[] entries = new double[2 * size * size];
    for (int i = 0; i < size * size; i++) {
      int at = 2 * (byColumn ? i % size * size + i / size : i);
      entries[at] = number(data, type);
      entries[at + 1] = type.startsWith("c") ? number(data, type) : 0;
    }
    return ComplexMatrix.of(entries);
  }

  private static double number(ByteBuffer data, String type) {
    return switch (type) {
      case "f8", "c16" -> data.getDouble();
      case "f4", "c8" -> data.getFloat();
      case "i8" -> (double) data.getLong();
      case "i4" -> data.getInt();
      case "i2" -> data.getShort();
      case "i1" -> data.get();
      case "u8" -> UnsignedLong.fromLongBits(data.getLong()).doubleValue();
      case "u4" -> (double) Integer.toUnsignedLong(data.getInt());
      case "u2" -> Short.toUnsignedInt(data.getShort());
      default -> Byte.toUnsignedInt(data.get());
    };
  }
}
