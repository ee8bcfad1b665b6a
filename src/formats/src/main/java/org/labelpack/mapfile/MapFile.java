package org.labelpack.mapfile;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.labelpack.attribute.Names;
import org.labelpack.io.FileFault;
import org.labelpack.io.Passwords;
import org.labelpack.io.Postgres;
import org.labelpack.io.read.Dataset;
import org.labelpack.map.spec.Rule;
import org.labelpack.setting.Arguments;
import org.labelpack.setting.Setting;
import org.labelpack.text.Fonts;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;

/**
 * A map file: settings and rules at the top, and a list of layers. A rule at the top holds for
 * every layer that does not set it. Paths are taken from the file's own folder.
 */
public record MapFile(Arguments settings, List<Arguments> layers) {
  public static final int VERSION = 1;
  private static final int MAX_BYTES = 1 << 20;
  private static final List<String> PATH_KEYS =
      List.of("input", "output", "preview", "report", "previous", "icon-folder");

  static final List<String> LAYER_KEYS = keys(Setting.of(Setting.Scope.INPUT), "input", "name");
  public static final List<String> TOP_KEYS =
      keys(
          Setting.of(Setting.Scope.RUN, Setting.Scope.MAP, Setting.Scope.INPUT),
          "input",
          "version",
          "layers");

  public static MapFile read(Path file) {
    Dataset.requireFile(file);
    Node root = FileFault.reading(file.toString(), () -> compose(file));
    Arguments settings =
        arguments(file, root, TOP_KEYS)
            .over(new Arguments(Map.of("icon-folder", file.resolveSibling("").toString())));
    if (settings.whole("version", VERSION) > VERSION) {
      throw new IllegalArgumentException(
          "%s is a map file of version %s; it needs a later Labelpack"
              .formatted(file, settings.text("version")));
    }
    List<Arguments> layers = new ArrayList<>();
    for (NodeTuple entry : ((MappingNode) root).getValue()) {
      if (key(entry).equals("layers") && entry.getValueNode() instanceof SequenceNode list) {
        for (Node node : list.getValue()) {
          layers.add(arguments(file, node, LAYER_KEYS).over(settings));
          if (!layers.get(layers.size() - 1).has("input")) {
            throw fault(file, node, "the layer needs an input, such as input: towns.gpkg");
          }
        }
      }
    }
    if (layers.isEmpty()) {
      throw fault(file, root, "it needs layers: with a list of layers, each starting with a dash");
    }
    return new MapFile(settings, layers);
  }

  /** Returns a copy in which the flags override the file's own keys. */
  public MapFile with(Arguments flags) {
    boolean setsScale = Stream.of("zoom", "scale", "width").anyMatch(flags::has);
    return new MapFile(
        flags.over(setsScale ? settings.without("zoom", "scale", "width") : settings),
        layers.stream().map(flags.without("input")::over).toList());
  }

  private static Node compose(Path file) throws IOException {
    if (Files.size(file) > MAX_BYTES) {
      throw new IOException("a map file may have at most 1 MB");
    }
    try (InputStream in = Files.newInputStream(file)) {
      return new Compose(LoadSettings.builder().build())
          .composeInputStream(in)
          .orElseThrow(() -> new IOException("it is empty"));
    } catch (MarkedYamlEngineException e) {
      int line = e.getProblemMark().map(mark -> mark.getLine() + 1).orElse(1);
      // The cause is left out, as it quotes a piece of the line, which may hold a password.
      throw new FileFault(
          "%s, line %d: %s; check the indentation, and put quotes around expressions"
              .formatted(file, line, e.getProblem()));
    }
  }

  private static Arguments arguments(Path file, Node node, List<String> keys) {
    if (!(node instanceof MappingNode mapping)) {
      throw fault(file, node, "expected keys and values, such as text: name");
    }
    Map<String, String> values = new HashMap<>();
    for (NodeTuple entry : mapping.getValue()) {
      String key = Passwords.hide(key(entry), List.of(key(entry)));
      if (!keys.contains(key)) {
        String typed = Names.shorten(key);
        LevenshteinDistance distance = LevenshteinDistance.getDefaultInstance();
        String nearest =
            Collections.min(keys, Comparator.comparingInt(valid -> distance.apply(typed, valid)));
        throw fault(
            file,
            entry.getKeyNode(),
            "unknown key '" + typed + "'; did you mean '" + nearest + "'?");
      }
      String value = key.equals("layers") ? "" : value(file, key, entry.getValueNode());
      if (values.put(key, value) != null) {
        throw fault(file, entry.getKeyNode(), "'" + key + "' is given twice; keep one");
      }
      try {
        if (!key.matches("input|output")) {
          Passwords.requireNone(key, value);
        }
        Arguments alone = new Arguments(Map.of(key, value));
        alone.rules();
        alone.solveOptions();
      } catch (IllegalArgumentException e) {
        throw fault(file, entry.getKeyNode(), String.valueOf(e.getMessage()));
      }
    }
    return new Arguments(values);
  }

  private static String value(Path file, String key, Node node) {
    List<String> items = new ArrayList<>();
    for (Node item : node instanceof SequenceNode list ? list.getValue() : List.of(node)) {
      if (!(item instanceof ScalarNode scalar)
          || (scalar.isPlain() && scalar.getValue().isEmpty())) {
        throw fault(
            file, node, "'" + key + "' needs a value; one that starts with # or { needs quotes");
      }
      if (key.equals("input") && !items.isEmpty()) {
        throw fault(file, node, "'input' takes one file or database; give each its own layer");
      }
      boolean isPath =
          (PATH_KEYS.contains(key)
                  && !scalar.getValue().matches("(?s)[a-z][a-z0-9]+://.*")
                  && !Postgres.isAddress(scalar.getValue()))
              || (key.endsWith("font") && Fonts.isFileName(scalar.getValue()));
      items.add(isPath ? file.resolveSibling(scalar.getValue()).toString() : scalar.getValue());
    }
    return String.join(Setting.REPEATABLE.contains(key) ? "\n" : ",", items);
  }

  private static List<String> keys(List<Setting> settings, String... others) {
    List<String> keys = new ArrayList<>(List.of(others));
    settings.forEach(setting -> keys.add(setting.key()));
    Arrays.stream(Rule.values()).forEach(rule -> keys.add(rule.key()));
    return List.copyOf(keys);
  }

  private static String key(NodeTuple entry) {
    return entry.getKeyNode() instanceof ScalarNode scalar ? scalar.getValue() : "";
  }

  private static IllegalArgumentException fault(Path file, Node node, String problem) {
    int line = node.getStartMark().map(mark -> mark.getLine() + 1).orElse(1);
    return new IllegalArgumentException(file + ", line " + line + ": " + problem);
  }
}
