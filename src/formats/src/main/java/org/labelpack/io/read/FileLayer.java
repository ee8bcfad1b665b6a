package org.labelpack.io.read;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Set;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.geotools.feature.collection.BaseSimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.labelpack.attribute.Features;
import org.labelpack.attribute.Names;
import org.labelpack.attribute.Narrowable;
import org.labelpack.io.FileFault;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** A layer that is read from its file anew on each pass, so that it may be larger than memory. */
public final class FileLayer extends BaseSimpleFeatureCollection implements Narrowable {
  private final String file;
  private final Table table;
  private final Table.Wanted wanted;

  FileLayer(String file, String name, Table table, @Nullable CoordinateReferenceSystem crs) {
    this(file, Features.type(name, crs, columns(table)), table, table.everything());
  }

  private FileLayer(String file, SimpleFeatureType type, Table table, Table.Wanted wanted) {
    super(type);
    this.file = file;
    this.table = table;
    this.wanted = wanted;
  }

  @Override
  public FileLayer narrowed(Set<String> columns, @Nullable Envelope area) {
    List<String> names = Features.attributeNames(getSchema());
    Set<Integer> places = new HashSet<>(columns.stream().map(names::indexOf).toList());
    places.remove(-1);
    return new FileLayer(file, getSchema(), table, new Table.Wanted(places, area));
  }

  /** The encoding that its text is read in. */
  public String encoding() {
    return table.encoding();
  }

  @Override
  public SimpleFeatureIterator features() {
    Rows rows = FileFault.reading(file, () -> table.source().open(wanted));
    return new SimpleFeatureIterator() {
      private Rows.@Nullable Row next;

      @Override
      public boolean hasNext() {
        if (next == null) {
          next = FileFault.reading(file, () -> Optional.ofNullable(rows.next())).orElse(null);
        }
        return next != null;
      }

      @Override
      public SimpleFeature next() {
        Rows.Row row = hasNext() ? next : null;
        if (row == null) {
          throw new NoSuchElementException();
        }
        next = null;
        @Nullable Object[] values = row.values().toArray();
        if (table.hasGeometry()
            && values[0] instanceof Geometry geometry
            && !Geometries.isFinite(geometry)) {
          values[0] = null;
        }
        return Features.feature(getSchema(), row.id(), values);
      }

      @Override
      public void close() {
        FileFault.VoidAction close = rows::close;
        FileFault.reading(file, close.withResult());
      }
    };
  }

  /** Appends a number to a repeated column name, and names a blank one by its position. */
  private static Map<String, Class<?>> columns(Table table) {
    List<String> taken = new ArrayList<>();
    List<String> names = new ArrayList<>();
    for (String name : table.names()) {
      names.add(
          Names.unique(name.isBlank() ? "column_" + (names.size() + 1) : name.strip(), taken));
    }
    Map<String, Class<?>> columns = new LinkedHashMap<>();
    if (table.hasGeometry()) {
      columns.put(Names.unique("geom", taken), Geometry.class);
    }
    for (int i = 0; i < names.size(); i++) {
      columns.put(names.get(i), table.types().get(i));
    }
    return columns;
  }
}
