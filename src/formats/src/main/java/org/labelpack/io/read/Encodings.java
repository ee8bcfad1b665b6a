package org.labelpack.io.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.labelpack.attribute.Names;
import org.labelpack.io.FileFault;

/**
 * Finds out which encoding a file's text is in. What the file declares is checked against its
 * bytes.
 */
final class Encodings {
  static final Charset WESTERN = Charset.forName("windows-1252");

  private static final int MAX_SAMPLES = 2000;
  private static final Pattern WORD = Pattern.compile("[a-zA-Z\\P{ASCII}]+");
  private static final Pattern ODD_WORD =
      Pattern.compile(
          ".*([\\u0080-\\u009f]|[\\u00a1-\\u00ff]{3}|[a-zA-Z][\\p{IsCyrillic}\\p{IsGreek}\\p{IsHebrew}\\p{IsArabic}\\p{IsThai}]"
              + "|[\\p{IsCyrillic}\\p{IsGreek}\\p{IsHebrew}\\p{IsArabic}\\p{IsThai}][a-zA-Z]|[\\u0192\\u2020\\u2021\\u02c6\\u2030\\u2039\\u02dc]).*");

  /** The usual encodings of Cyrillic, Chinese, Japanese, Korean, Greek, Hebrew, Arabic and Thai. */
  private static final List<String> OFFERED =
      List.of(
          "windows-1251",
          "GBK",
          "Big5",
          "Shift_JIS",
          "EUC-KR",
          "windows-1253",
          "windows-1255",
          "windows-1256",
          "windows-874");

  private final List<byte[]> samples = new ArrayList<>();
  private boolean isUtf8 = true;

  /** Examines one value or line, whose bytes are given as ISO 8859-1 characters. */
  void observe(String bytes) {
    if (!isAscii(bytes)) {
      byte[] raw = bytes.getBytes(ISO_8859_1);
      boolean breaksUtf8 =
          isUtf8
              && !(isValid(raw, UTF_8)
                  && (raw[raw.length - 1] >= 0
                      || !isAscii(decode(bytes, UTF_8))
                      || !samples.isEmpty()));
      isUtf8 &= !breaksUtf8;
      if (samples.size() < MAX_SAMPLES || breaksUtf8) {
        samples.add(raw);
      }
    }
  }

  /** Picks the encoding of all text observed so far. The declared ones are tried in order. */
  Charset decide(String file, List<Charset> declared, ReadOptions options) {
    Optional<Charset> given = named(options.encoding());
    if (given.isPresent() && samples.stream().allMatch(sample -> isValid(sample, given.get()))) {
      return given.get();
    } else if (given.isPresent()) {
      throw new FileFault(
          "the text of %s is not valid %s; correct --encoding, or leave it out"
              .formatted(file, given.get()));
    } else if (samples.isEmpty()) {
      return UTF_8;
    }
    // Text in another encoding is hardly ever valid UTF-8 by chance, unless there is very little.
    List<Charset> candidates = new ArrayList<>(declared);
    if (isUtf8) {
      boolean mayBeChance =
          samples.size() < 3 && !declared.isEmpty() && isMultiByte(declared.get(0));
      candidates.add(mayBeChance ? 1 : 0, UTF_8);
    }
    candidates.add(WESTERN);
    List<byte[]> broken = samples.stream().filter(sample -> !isValid(sample, UTF_8)).toList();
    if (!broken.isEmpty()
        && 2 * broken.size() <= samples.size()
        && !options.lenient()
        && declared.stream().noneMatch(charset -> isMultiByte(charset) && fits(charset))) {
      throw new FileFault(
          "%s is mostly UTF-8, but not in '%s'; correct that text, or name the encoding with --encoding"
              .formatted(file, Names.shorten(new String(broken.get(0), UTF_8).strip())));
    }
    Optional<Charset> found = candidates.stream().filter(this::fits).findFirst();
    if (found.isEmpty()) {
      String aside = declared.isEmpty() ? "" : ", which is not the declared " + declared.get(0);
      String message =
          "cannot tell the encoding of %s%s; name it with --encoding (%s)"
              .formatted(file, aside, readings());
      if (!options.lenient()) {
        throw new FileFault(message);
      }
      options.note(message);
    } else if (!found.get().equals(declared.isEmpty() ? UTF_8 : declared.get(0))) {
      String why =
          declared.isEmpty() ? "names no encoding" : "is not the declared " + declared.get(0);
      String sample = Names.shorten(new String(samples.get(0), found.get()));
      options.note(
          "%s %s, and is read as %s ('%s'); if that looks wrong, give --encoding"
              .formatted(file, why, found.get(), sample));
    }
    return found.orElse(WESTERN);
  }

  /** Shows the first sample in each of the usual encodings in which it is valid. */
  private String readings() {
    byte[] sample = samples.get(0);
    StringJoiner readings = new StringJoiner(", ");
    for (String name : OFFERED) {
      named(name)
          .filter(charset -> isValid(sample, charset))
          .map(charset -> Names.shorten(new String(sample, charset).strip()))
          .ifPresent(text -> readings.add(name + " reads '" + text + "'"));
    }
    return readings.toString();
  }

  /** Decodes bytes given as ISO 8859-1. A character cut in half by a field's width is dropped. */
  static String decode(String bytes, Charset charset) {
    String text = isAscii(bytes) ? bytes : new String(bytes.getBytes(ISO_8859_1), charset);
    return text.endsWith("\uFFFD") ? text.substring(0, text.length() - 1) : text;
  }

  /** Knows the spellings of .cpg files, such as 1251, ANSI 1251, 65001, 88591 and SJIS. */
  static Optional<Charset> named(String name) {
    String plain = name.toUpperCase(Locale.ROOT).replaceAll("[^A-Z0-9]", "");
    String number = plain.replaceFirst("^(ANSI|OEM|CP|CODEPAGE|WINDOWS|WIN|MS|IBM|ISO)", "");
    if (plain.matches("LDID\\d{1,3}")) {
      return ofLanguageByte(Integer.parseInt(plain.substring(4)));
    }
    String known =
        switch (number) {
          case "UTF8", "65001", "UTF8BOM", "UTF8SIG" -> "UTF-8";
          case "SJIS", "SHIFTJIS", "932" -> "windows-31j";
          case "936", "GB2312" -> "GBK";
          case "54936" -> "GB18030";
          case "949", "EUCKR" -> "x-windows-949";
          case "950" -> "x-windows-950";
          case "20866" -> "KOI8-R";
          case "21866" -> "KOI8-U";
          case "28605" -> "ISO-8859-15";
          case "88591", "28591", "LATIN1" -> "windows-1252";
          default ->
              number
                  .replaceFirst("^(8859|2859)(\\d+)$", "ISO-8859-$2")
                  .replaceFirst("^(125\\d|874)$", "windows-$1")
                  .replaceFirst("^\\d+$", "cp$0");
        };
    return Stream.of(known, name.strip())
        .filter(text -> text.matches("\\w[\\w.:+-]*") && Charset.isSupported(text))
        .map(Charset::forName)
        .filter(Charset::canEncode)
        .findFirst();
  }

  /** The encoding that byte 29 of a DBF header stands for. */
  static Optional<Charset> ofLanguageByte(int code) {
    String name =
        switch (code) {
          case 0x01, 0x09, 0x0B, 0x0D, 0x0F, 0x11, 0x15, 0x18, 0x19, 0x1B -> "437";
          case 0x02, 0x0A, 0x0E, 0x10, 0x12, 0x14, 0x16, 0x1A, 0x1D, 0x25, 0x37 -> "850";
          case 0x03, 0x57, 0x58, 0x59 -> "1252";
          case 0x13, 0x7B -> "932";
          case 0x1F, 0x22, 0x23, 0x40, 0x64, 0x87 -> "852";
          case 0x26, 0x65 -> "866";
          case 0x08, 0x17, 0x66 -> "865";
          case 0x4D, 0x7A -> "936";
          case 0x4E, 0x79 -> "949";
          case 0x4F, 0x78 -> "950";
          case 0x50, 0x7C -> "874";
          case 0x6A, 0x86 -> "737";
          case 0x6B, 0x88 -> "857";
          case 0x7D -> "1255";
          case 0x7E -> "1256";
          case 0xC8 -> "1250";
          case 0xC9 -> "1251";
          case 0xCA -> "1254";
          case 0xCB -> "1253";
          case 0xCC -> "1257";
          default -> "";
        };
    return named(name);
  }

  /** A single-byte encoding takes any bytes, so its reading must also look like words. */
  private boolean fits(Charset charset) {
    if (charset.equals(UTF_8)
        ? !isUtf8
        : !samples.stream().allMatch(sample -> isValid(sample, charset))) {
      return false;
    }
    List<String> words =
        samples.stream()
            .flatMap(sample -> WORD.matcher(new String(sample, charset)).results())
            .map(MatchResult::group)
            .filter(word -> !isAscii(word))
            .toList();
    return isMultiByte(charset)
        || 2 * words.stream().filter(word -> ODD_WORD.matcher(word).matches()).count()
            <= words.size();
  }

  private static boolean isMultiByte(Charset charset) {
    return charset.newEncoder().maxBytesPerChar() > 1;
  }

  private static boolean isValid(byte[] bytes, Charset charset) {
    return !charset
        .newDecoder()
        .decode(ByteBuffer.wrap(bytes), CharBuffer.allocate(bytes.length), false)
        .isError();
  }

  private static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > 127) {
        return false;
      }
    }
    return true;
  }
}
