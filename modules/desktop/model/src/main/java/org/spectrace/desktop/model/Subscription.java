package org.spectrace.desktop.model;

/** A listener's hold on some changes. */
public interface Subscription extends AutoCloseable {
  /** One that holds nothing. */
  Subscription NONE = () -> {};

  /** Stops calling the listener. */
  @Override
  void close();
}
