package org.labelpack.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.logging.LogManager;

/** Runs one command for each line of input, with tabs between its words, in one JVM. */
public final class Batch {
  private Batch() {}

  /** Answers each line with the exit code and all that the command said. */
  public static void main(String[] args) throws IOException {
    LogManager.getLogManager().reset();
    PrintStream out = new PrintStream(System.out, true, UTF_8);
    BufferedReader in = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    for (String line = in.readLine(); line != null; line = in.readLine()) {
      StringWriter said = new StringWriter();
      PrintWriter writer = new PrintWriter(said);
      int code = Main.run(line.split("\t", -1), writer, writer, false);
      out.println(code + " " + said.toString().replaceAll("\\R", " "));
    }
  }
}
