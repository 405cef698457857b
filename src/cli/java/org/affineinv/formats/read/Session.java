package org.affineinv.formats.read;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Of a session with prompts, it leaves the output, or the command if there is none. */
final class Session {
  private static final Pattern PROMPT = Pattern.compile(
      " *+(?:(?:sage:|>{1,3}|\\?|julia>|octave(?::\\d+)?>|gp >|i\\d+ :)(?= |$)|(gap>)|In ?\\[\\d+\\]:=?)");
  private static final Pattern CONTINUATION = Pattern.compile(" *+(?:\\.{3,4}:?|[>+])(?= |$)");
  private static final Pattern RESULT = Pattern.compile(" *+(?:%\\d+ =|Out\\[\\d+\\](?://\\w+)?[:=]|o\\d+ : .*)");

  private record Command(int from, int to) {}

  private Session() {}

  static void strip(Text text) {
    List<Command> commands = new ArrayList<>();
    boolean gap = false;
    int done = 0;
    for (int line : text.wordyLines()) {
      if (line < done) {
        continue;
      }
      int end = text.lineEnd(line);
      Matcher prompt = text.matcher(PROMPT, line, end);
      if (prompt.lookingAt()) {
        gap |= prompt.group(1) != null;
        text.blank(prompt);
        done = commandEnd(text, prompt.end());
        commands.add(new Command(prompt.end(), done));
      } else if (prompt.usePattern(RESULT).region(line, end).lookingAt()) {
        text.blank(prompt);
      }
    }
    keepOutput(text, commands);
    if (gap && text.at(text.skipBlanks(0)) == '(') {
      throw text.refusal(text.skipBlanks(0), "in GAP these brackets are a cycle; paste the result of ListPerm");
    }
  }

  /** A command runs on until its brackets are closed. */
  private static int commandEnd(Text text, int from) {
    int depth = 0;
    int i = from;
    for (; i < text.length() && (text.at(i) != '\n' || depth > 0); i++) {
      depth += text.isOneOf(i, "([{") ? 1 : text.isOneOf(i, ")]}") ? -1 : 0;
      if (text.at(i) == '\n') {
        Matcher more = text.matcher(CONTINUATION, i + 1, text.lineEnd(i + 1));
        text.blank(i, more.lookingAt() ? more.end() : i);
      }
    }
    return i;
  }

  private static void keepOutput(Text text, List<Command> commands) {
    int outputs = 0;
    for (int k = 0; k < commands.size(); k++) {
      int output = text.skipBlanks(commands.get(k).to());
      if (output < (k + 1 < commands.size() ? commands.get(k + 1).from() : text.length()) && ++outputs > 1) {
        throw text.refusal(output, "this is a second output; paste just one");
      }
    }
    for (Command command : outputs == 0 ? List.<Command>of() : commands) {
      int first = text.skip(command.from(), " -");
      if (text.isDigit(first) && text.skip(first, "0123456789.- \t,;") >= command.to()) {
        throw text.twoReadings(first, "this line", "a command", "delete it", "a row", "delete the sign before it");
      }
      text.blank(command.from(), command.to());
    }
  }
}
