package org.labelpack.attribute;

import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Lets a column be named by a word that ECQL keeps for itself, such as id or point. */
final class ReservedWords {
  /** Matches a string literal, a quoted name, or (as group 1) a word that is no function's name. */
  private static final Pattern TOKEN =
      Pattern.compile(
          "'[^']*+'|\"[^\"]*+\"|(?<![\\p{L}\\p{N}_.:/])([\\p{L}_][\\p{L}\\p{N}_.:]*+)(?!\\s*\\()");

  private static final Pattern OPERATOR =
      Pattern.compile("(?i)and|or|not|in|is|null|i?like|between|true|false");

  private ReservedWords() {}

  /** The source with double quotes round the words that are columns. */
  static String quoted(String source, Predicate<String> isColumn) {
    return TOKEN
        .matcher(source)
        .replaceAll(token -> Matcher.quoteReplacement(quoted(token, isColumn)));
  }

  private static String quoted(MatchResult token, Predicate<String> isColumn) {
    String word = token.group(1);
    boolean needsQuotes = word != null && isColumn.test(word) && !OPERATOR.matcher(word).matches();
    return needsQuotes ? '"' + word + '"' : token.group();
  }
}
