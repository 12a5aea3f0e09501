package org.lcdbus.production;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lcdbus.error.InputException;

/** Tells the words by which an operator runs a station from the serial numbers between them. */
final class OperatorWords {
  private static final Pattern LINE = Pattern.compile("(?s)(\\S+)\\s*(.*)");

  private static final String HELP =
      "scan a serial number, or type pass, fail, fail REASON, skip, undo, run, off N, on N,"
          + " operator NAME or lot NAME";

  private OperatorWords() {}

  static void obey(Station station, String raw) {
    Matcher line = LINE.matcher(Serials.trim(raw));
    if (!line.matches()) {
      return; // a scanner may end a code with two line ends
    }
    String word = line.group(1).toLowerCase(Locale.ROOT);
    String rest = line.group(2);
    switch (rest.isEmpty() ? word : word + " ...") {
      case "p", "pass", "y", "yes" -> station.pass();
      case "f", "fail", "n", "no", "fail ..." -> station.fail(rest);
      case "skip" -> station.skip();
      case "undo" -> station.undo();
      case "run" -> station.run();
      case "off", "off ...", "on", "on ..." ->
          station.setInUse(socket(word, rest), word.equals("on"));
      case "operator ..." -> station.operator(rest);
      case "lot ..." -> station.lot(rest);
      case "operator", "lot" -> throw new InputException("add a name, as in '" + word + " A7'");
      case "skip ..." ->
          throw new InputException(
              "'skip' leaves out the next socket once; 'off 2' leaves out socket 2 until you type 'on 2'");
      case "help", "?", "quit", "exit" -> throw new InputException(HELP);
      default -> station.scan(line.group());
    }
  }

  private static int socket(String word, String number) {
    if (!number.matches("\\d{1,4}")) {
      throw new InputException("add a socket's number, as in '" + word + " 2'");
    }
    return Integer.parseInt(number);
  }
}
