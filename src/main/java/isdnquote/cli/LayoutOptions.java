package isdnquote.cli;

import isdnquote.core.Place;
import isdnquote.format.Scalars;
import isdnquote.input.Source;
import isdnquote.input.layout.Layout;
import isdnquote.input.layout.ToldColumn;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** The options that say what the columns and words of an input are. */
record LayoutOptions(Argument columns, Argument ignored, Argument files) {
  LayoutOptions(Subcommand command) {
    this(
        command.options(
            "--column",
            "KEY=HEADING",
            "Say which column of a table holds a key, by its heading or its number from 1."),
        command.options("--ignore", "HEADING", "Leave a column of a table out."),
        command.options(
            "--layout",
            "FILE",
            "A YAML file that says once what an input's columns, labels and descriptions are."));
  }

  boolean areGiven() {
    return Stream.of(columns, ignored, files).anyMatch(option -> !option.all().isEmpty());
  }

  Layout read(Function<String, Source> sources) {
    List<ToldColumn> told = new ArrayList<>();
    columns.all().forEach(text -> told.add(ToldColumn.parse(text, Place.of("--column"))));
    ignored
        .all()
        .forEach(
            text -> told.add(new ToldColumn(null, Scalars.tidy(text), Place.of("--ignore"), true)));
    return Layout.of(files.all().stream().distinct().map(sources).toList(), told);
  }
}
