package org.reclang.interpreter.worker;

import java.util.List;

/** The options of a child's Java, which trade speed against memory. */
enum Tuning {
  /** For long computations. */
  FAST {
    @Override
    List<String> options(long heapMegabytes) {
      long young = Math.min(128, heapMegabytes / 4);
      return List.of(
          "-XX:+UseParallelGC",
          "-XX:+UseTransparentHugePages",
          // Large numbers die at once or live long, so copying them between young spaces is waste.
          "-XX:MaxTenuringThreshold=1",
          "-Xmn" + young + "m",
          "-Xms" + 3 * young + "m");
    }
  },

  /** For a process that mostly waits, and gives back what it no longer needs. */
  LIGHT {
    @Override
    List<String> options(long heapMegabytes) {
      return List.of(
          "-XX:+UseSerialGC",
          "-Xms56m",
          "-XX:NewSize=36m",
          "-XX:-ShrinkHeapInSteps",
          "-XX:SoftRefLRUPolicyMSPerMB=1",
          "-XX:TrimNativeHeapInterval=5000");
    }
  };

  abstract List<String> options(long heapMegabytes);
}
