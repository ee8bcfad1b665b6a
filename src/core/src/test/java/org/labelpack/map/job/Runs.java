package org.labelpack.map.job;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.geotools.api.feature.simple.SimpleFeature;
import org.labelpack.attribute.Features;
import org.labelpack.concurrent.Workers;
import org.labelpack.geo.Scale;
import org.labelpack.map.cells.Block;
import org.labelpack.map.cells.BlockContent;
import org.labelpack.map.cells.LabelSlot;
import org.labelpack.map.feature.JobLayers;
import org.labelpack.map.feature.LabelFeature;
import org.labelpack.map.result.LabelTables;
import org.labelpack.map.result.LevelSummary;
import org.labelpack.map.result.UserChanges;
import org.labelpack.map.slot.Label;
import org.labelpack.map.spec.MapLayer;
import org.labelpack.map.spec.MapView;
import org.labelpack.map.sweep.JobThreads;
import org.labelpack.map.sweep.Progress;
import org.labelpack.map.sweep.SlotSource;
import org.labelpack.solve.SolveOptions;
import org.labelpack.text.Fonts;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Runs the pipeline in memory or in cells, and shows what it worked from. */
public final class Runs {
  public static final int IN_MEMORY = Integer.MAX_VALUE;
  public static final int IN_CELLS = 0;

  /** A run's rows, with its figures. */
  public record Result(List<LevelSummary> levels, List<SimpleFeature> rows, List<String> warnings) {
    public List<SimpleFeature> layer(String name) {
      return rows.stream().filter(row -> row.getType().getTypeName().equals(name)).toList();
    }

    public List<Geometry> boxes() {
      return layer("label_boxes").stream().map(Features::geometry).toList();
    }

    public double weight() {
      return levels.stream().mapToDouble(LevelSummary::weight).sum();
    }

    public int labels() {
      return levels.stream().mapToInt(LevelSummary::labels).sum();
    }
  }

  private Runs() {}

  public static Result place(
      List<MapLayer> layers, MapView view, SolveOptions options, int maxInMemory) {
    PlaceJob job = new PlaceJob(layers, view, new Progress());
    List<SimpleFeature> rows = new ArrayList<>();
    LabelTables tables =
        new LabelTables(job.layers(), null, LabelTables.names(), UserChanges.NONE, rows::add);
    List<LevelSummary> levels =
        job.run(List.of(new PlaceJob.Request(options, tables)), maxInMemory);
    return new Result(levels, rows, job.layers().warnings().list());
  }

  /** The content of each block of one zoom level. */
  public static Map<Block, BlockContent<Label>> contents(
      List<MapLayer> layers, int zoom, int maxInMemory) {
    return contents(layers, zoom, null, maxInMemory);
  }

  static Map<Block, BlockContent<Label>> contents(
      List<MapLayer> layers, int zoom, Envelope frame, int maxInMemory) {
    JobLayers parsed = new JobLayers(JobLayers.styled(layers), Fonts.LOCAL, function -> true);
    Scale scale = Scale.ofZoom(zoom);
    LevelReader reader = new LevelReader(parsed, List.of(scale), 0, frame);
    JobThreads threads = new JobThreads(Workers.SERIAL, new Progress());
    try (ThreadLevel level =
        new ThreadLevel(
            reader, new ThreadLevel.ThreadRun(threads, maxInMemory, List.of(), null, List.of()))) {
      level.file(BlockAssignment.of(reader.context, level.read(), maxInMemory, level::reach));
      SlotSource<Label> source = level.blocks(null, 0).source;
      return source.loads().keySet().stream()
          .collect(Collectors.toMap(block -> block, source.contents()));
    }
  }

  /** One line for each candidate, with all that the solver and the output know of it, sorted. */
  public static List<String> candidates(Collection<BlockContent<Label>> contents) {
    List<String> lines = new ArrayList<>();
    for (BlockContent<Label> content : contents) {
      for (LabelSlot<Label> slot : content.slots()) {
        for (LabelSlot.Choice<Label> choice : slot.choices()) {
          Label label = choice.payload();
          lines.add(
              Arrays.asList(
                      label.features().stream().map(LabelFeature::id).toList(),
                      label.isLead(),
                      label.candidate().runs(),
                      slot.reach(choice),
                      slot.priority(),
                      choice.weight())
                  .toString());
        }
      }
    }
    return lines.stream().sorted().toList();
  }
}
