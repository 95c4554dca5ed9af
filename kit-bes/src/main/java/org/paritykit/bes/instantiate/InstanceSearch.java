package org.paritykit.bes.instantiate;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.growth.Search;
import org.paritykit.data.growth.Sizes;
import org.paritykit.model.explore.PackedVectors;
import org.paritykit.model.run.Settings;

/** The instances of a system, as states among which a parameter may keep growing. */
final class InstanceSearch implements Search {
  private final SystemCode system;
  private final InstanceTable instances;
  private final Settings settings;
  private @Nullable Instantiator instantiator;
  private @Nullable InstanceChunk chunk;

  InstanceSearch(SystemCode system, InstanceTable instances, Settings settings) {
    this.system = system;
    this.instances = instances;
    this.settings = settings;
  }

  @Override
  public int count() {
    return instances.vectors.count();
  }

  @Override
  public void measure(int instance, Sizes sizes) {
    instances.measure(instance, sizes);
  }

  @Override
  public Search branchAt(int instance) {
    int[] counts = system.slots.counts();
    int[] parts = new int[counts.length];
    Arrays.setAll(parts, part -> instances.vectors.get(instance, part));
    InstanceTable branch = new InstanceTable(system);
    branch.vectors = new PackedVectors(counts);
    branch.vectors.number(parts);
    return new InstanceSearch(system, branch, settings);
  }

  @Override
  public void expand(int instance) {
    if (instantiator == null || chunk == null) {
      instantiator = new Instantiator(system, settings);
      chunk = new InstanceChunk(instances.vectors.packing);
      chunk.size = 1;
    }
    do {
      if (chunk.overflows) {
        instances.widen();
      }
      chunk.packing = instances.vectors.packing;
      chunk.words = Arrays.copyOf(chunk.words, Math.max(chunk.words.length, chunk.packing.words));
      instances.vectors.copyTo(instance, chunk.words, 0);
      instantiator.fill(chunk);
    } while (chunk.overflows);
    for (int target = 0; target < chunk.targetCount; target++) {
      instances.vectors.number(chunk.words, chunk.offsetOf(target), chunk.hashes[target]);
    }
  }
}
