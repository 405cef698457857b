package org.affineinv.page;

import java.util.List;
import org.affineinv.formats.read.InputException;
import org.teavm.jso.JSExport;

/** The one call that the page's script makes. Every number in a reply is a string, since JavaScript would round it. */
public final class Engine {
  private Engine() {}

  /**
   * The reply in JSON, as web/engine.js describes it.
   *
   * @param task its name and then its arguments, with spaces between. The answer need not wait for a picture or a repair
   * @param n the text of the field for n, which may be empty
   * @param options the names of the command line's options, with spaces between
   */
  @JSExport
  public static String reply(String task, String form, String input, String n, String options) {
    try {
      Subject subject = new Question(form, input, n, List.of(options.split(" "))).read();
      String[] words = task.split(" ", 4);
      return (switch (words[0]) {
        case "answer" -> Replies.answer(subject);
        case "picture" -> Replies.picture(subject, words[1]);
        case "repair" -> Offers.repairs(subject);
        case "lean" -> Replies.lean(subject);
        default -> {
          Question next = Steps.take(subject, words);
          yield Replies.answer(next.read()).object("question", next.fields());
        }
      }).toString();
    } catch (IllegalArgumentException e) {
      String advice = e instanceof InputException bad ? bad.advice() : "";
      return new Fields().text("kind", "refused").text("sentence", InputException.printable(String.valueOf(e.getMessage())))
          .text("advice", advice).toString();
    }
  }
}
