package org.spectrace.wells.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A well and all that is known of it.
 *
 * @param name for people
 * @param head where it starts
 * @param datum the height above sea level from which depths are measured, such as the kelly bushing
 * @param trajectory the hole's path from its head
 * @param logs every curve; slowness is in us/m and density in kg/m3
 * @param chosen the name of the log that serves for each quantity, and is in that quantity's unit
 * @param tops from the top down
 * @param checkShots from the top down
 * @param overburden what times rest on where there is no check shot and no time curve
 * @param alignment the result of a tie
 */
public record Well(
    String name,
    Head head,
    double datum,
    Trajectory trajectory,
    List<Log> logs,
    Map<Quantity, String> chosen,
    List<Top> tops,
    List<CheckShot> checkShots,
    Overburden overburden,
    Alignment alignment) {
  /** Copies the collections. */
  public Well {
    logs = List.copyOf(logs);
    chosen = Map.copyOf(chosen);
    tops = List.copyOf(tops);
    checkShots = List.copyOf(checkShots);
  }

  /** The log that serves for a quantity, in its {@linkplain Quantity#unit unit}. */
  public Optional<Log> log(Quantity quantity) {
    return Optional.ofNullable(chosen.get(quantity)).flatMap(this::log);
  }

  /** The log of a name. */
  public Optional<Log> log(String logName) {
    return logs.stream().filter(log -> log.name().equals(logName)).findFirst();
  }

  /** The vertical depth below sea level at a measured depth. */
  public double subsea(double depth) {
    return trajectory.at(depth).vertical() - datum;
  }

  /** The deepest measured depth of its path, logs, tops and check shots. */
  public double totalDepth() {
    return Stream.of(
            Stream.of(trajectory.end().depth()),
            logs.stream().filter(log -> log.size() > 0).map(log -> log.depth(log.size() - 1)),
            tops.stream().map(Top::depth),
            checkShots.stream().map(CheckShot::depth))
        .flatMap(depths -> depths)
        .reduce(0.0, Math::max);
  }

  /** This well after a tie. */
  public Well with(Alignment tie) {
    return new Well(name, head, datum, trajectory, logs, chosen, tops, checkShots, overburden, tie);
  }

  /** This well with another name and place. */
  public Well with(String newName, Head newHead) {
    return new Well(
        newName, newHead, datum, trajectory, logs, chosen, tops, checkShots, overburden, alignment);
  }
}
