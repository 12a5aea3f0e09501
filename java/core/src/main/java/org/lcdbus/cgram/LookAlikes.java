package org.lcdbus.cgram;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntPredicate;

/** Letters of one script that can pass for those of another. */
final class LookAlikes {
  /** Pairs of a letter and its stand-in, the closest first. */
  private static final String PAIRS =
      // The same shape: Cyrillic, then Greek, then between the two.
      "АAВBЕEКKМMНHОOРPСCТTХXІIЈJЅSЁËЇÏаaеeоoсcхxіiѕsёëїï"
          + "ΑAΒBΕEΖZΗHΙIΚKΜMΝNΟOΡPΤTΥYΧXΪÏοoόóϊï"
          + "ГΓПΠФΦΓГΠПΦФ"
          // The same but for the tail, which a 5x7 face has to raise.
          + "рpуyјj"
          // Only similar.
          + "νvУYЗ3кkκkρpχxυuιiЬbьbпπßβ";

  private LookAlikes() {}

  /** Returns a stand-in from the ROM for each letter of a text that has one, the closest first. */
  static Map<Integer, Integer> of(String text, IntPredicate inRom) {
    Map<Integer, Integer> found = new LinkedHashMap<>();
    for (int i = 0; i < PAIRS.length(); i += 2) {
      int letter = PAIRS.charAt(i);
      int standIn = PAIRS.charAt(i + 1);
      if (text.indexOf(letter) >= 0 && inRom.test(standIn)) {
        found.putIfAbsent(letter, standIn);
      }
    }
    return found;
  }
}
