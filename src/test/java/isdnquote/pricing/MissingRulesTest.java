package isdnquote.pricing;

import static org.assertj.core.api.Assertions.assertThat;

import isdnquote.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A state whose rates are on file and whose terms are not. No other state's rule stands in. */
class MissingRulesTest {
  private static final String FILING =
      """
      filing: AL-20-0001
      state: AL
      effective: 2020-01-01
      rows:
        - {usoc: 1LD1E, paragraph: A42.3.4, rates: {one-time: 1, month-to-month: 1, 12-72: 1}}
        - {usoc: PR71V, paragraph: A42.3.4, rates: {one-time: 1, month-to-month: 1, 12-72: 1}}
        - {usoc: PR7BV, paragraph: A42.3.4, rates: {one-time: 1, month-to-month: 1, 12-72: 1}}
        - {usoc: PR7BS, paragraph: A42.3.4, rates: {one-time: 1, month-to-month: 1, 12-72: 1}}
        - {usoc: PR7TL, paragraph: A42.3.4, rates: {monthly: 1}}
        - {usoc: PR7TF, paragraph: A42.3.4, role: pri.number.flat, rates: {monthly: 1}}
        - {usoc: NRCPM, paragraph: A42.3.4, rates: {one-time: 1}}
        - {usoc: NRCPC, paragraph: A42.3.4, rates: {one-time: 1}}
        - {usoc: PR7DD, paragraph: A42.3.4, rates: {one-time: 1}}
        - {usoc: LQTTB, paragraph: A42.1.4, rates: {one-time: 1, month-to-month: 1}}
        - {usoc: LQGFX, paragraph: A42.1.4, rates: {one-time: 1, month-to-month: 1}}
        - {usoc: LQAFX, paragraph: A42.1.4, rates: {one-time: 1, month-to-month: 1}}
        - {usoc: M1GNC, paragraph: A42.1.4, rates: {one-time: 1, month-to-month: 1}}
        - {usoc: LPEO1, paragraph: A42.1.4, rates: {one-time: none, month-to-month: 1}}
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          quote | activity: conversion | conversion
          quote | activity: megalink-upgrade | megalink upgrade
          quote | activity: existing, changes: [inside-move] | inside move
          quote | activity: existing, changes: [premises-move] | premises move
          quote | activity: existing, changes: [office-move] | office move
          quote | changes: [due-date-change] | free due date changes
          quote | billing: usage-sensitive, usage-abc: 900 | local usage
          quote | term: 12, extensions: [12] | extension
          quote | term: 12, contract-start: 2020-01-01 | monthly extension
          quote | service: bri, ansa: true, miles: 1 | bri ansa
          quote | service: bri, package: EZ1 | packages
          quote | service: bri, multiserv: multiserv, activity: existing, suspended: true | suspension
          terminate --on 2021-09-01 | term: 12 | termination
          change --set option=inward-data | activity: existing | conversion
          """)
  void aFigureThatNeedsTheRuleIsNotOnFile(
      String command, String order, String rule, @TempDir Path folder) throws IOException {
    Run run =
        Run.piping(
            "{state: AL, date: 2021-06-01, " + order + "}",
            command + " - --tariffs {}",
            Files.writeString(folder.resolve("al.yaml"), FILING));
    assertThat(run.exit()).as(run.err()).isEqualTo(4);
    assertThat(run.err().replaceAll("\\s+", " "))
        .contains(": " + rule + " is not on file for Alabama");
  }

  @Test
  void aWaiverThatIsNotOnFileIsNeitherGrantedNorDenied(@TempDir Path folder) throws IOException {
    Run run =
        Run.piping(
            "{state: AL, date: 2021-06-01, term: 12}",
            "terminate - --on 2021-09-01 --reason bvoip --tariffs {}",
            Files.writeString(
                folder.resolve("al.yaml"), FILING + "rules: {termination: A42.3.2}\n"));
    assertThat(run.exit()).isEqualTo(4);
    assertThat(run.err()).contains("bvoip waiver is not on file");
  }
}
