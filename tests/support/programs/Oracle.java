// See ../programs.ts.
import java.io.*;
import java.nio.*;
import java.util.*;
import java.util.regex.*;
import java.util.stream.*;

class Oracle {
  static String text(String field) {
    var bytes = Base64.getDecoder().decode(field.substring(1));
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asCharBuffer().toString();
  }

  static List<?> spans(MatchResult match) {
    return IntStream.rangeClosed(0, match.groupCount())
        .mapToObj(group -> match.start(group) < 0 ? null : List.of(match.start(group), match.end(group)))
        .toList();
  }

  static Object outcome(Matcher matcher, String template) {
    try {
      if (template.equals("-")) return matcher.results().map(Oracle::spans).toList();
      return matcher.replaceAll(text(template)).chars().boxed().toList();
    } catch (RuntimeException | StackOverflowError error) {
      return '"' + error.getClass().getSimpleName() + '"';
    }
  }

  static Object answer(String[] fields) {
    try {
      var pattern = Pattern.compile(text(fields[0]));
      return Arrays.stream(fields).skip(2).map(field -> outcome(pattern.matcher(text(field)), fields[1])).toList();
    } catch (PatternSyntaxException error) {
      return null;
    }
  }

  public static void main(String[] arguments) {
    new BufferedReader(new InputStreamReader(System.in)).lines().forEach(line -> System.out.println(answer(line.split(" "))));
  }
}
