package org.labelpack.map.cells;

import java.io.Serializable;
import java.util.List;

/**
 * A label that has been chosen.
 *
 * @param index its site's place among those of the block
 * @param option its place among the site's choices
 * @param site with only that choice
 */
public record Placed<T>(Block block, int index, int option, Site<T> site) implements Serializable {

  /** One of a site's choices. */
  public static <T> Placed<T> of(Block block, int index, int option, Site<T> site) {
    return new Placed<>(block, index, option, site.with(List.of(site.choices().get(option))));
  }

  public Site.Choice<T> choice() {
    return site.choices().get(0);
  }
}
