package org.spectrace.formats.segy;

import java.io.EOFException;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.ReentrantLock;

/**
 * A file that many threads read at once. It uses a few plain handles, because an interrupt closes a
 * {@code FileChannel} for every thread, and a mapped file that shrinks faults its readers.
 */
final class SharedFile implements AutoCloseable {
  private static final int MOST_HANDLES = 8;

  private record Handle(RandomAccessFile file, ReentrantLock lock) {}

  private final Path path;
  private final long size;
  private final FileStamp stamp;
  private final List<Handle> handles = new ArrayList<>();

  /** Opens every handle now, so that all see the same file even if its name is given to another. */
  SharedFile(Path path) throws IOException {
    this.path = path;
    stamp = FileStamp.of(path);
    try {
      int count = Math.min(MOST_HANDLES, Runtime.getRuntime().availableProcessors());
      while (handles.size() < count) {
        handles.add(new Handle(new RandomAccessFile(path.toFile(), "r"), new ReentrantLock()));
      }
      size = handles.get(0).file().length();
    } catch (IOException e) {
      close();
      throw e;
    }
  }

  Path path() {
    return path;
  }

  String name() {
    return String.valueOf(path.getFileName());
  }

  /** The state of the file just before it was opened. */
  FileStamp stamp() {
    return stamp;
  }

  long size() {
    return size;
  }

  /** Some bytes in a new buffer. */
  ByteBuffer read(long offset, int length, Endian endian) {
    ByteBuffer bytes = ByteBuffer.allocate(length).order(endian.order());
    read(offset, bytes, length);
    return bytes;
  }

  /** Fills the start of a heap buffer. */
  void read(long offset, ByteBuffer bytes, int length) {
    Handle handle = acquire();
    try {
      handle.file().seek(offset);
      handle.file().readFully(bytes.array(), bytes.arrayOffset(), length);
    } catch (EOFException e) {
      throw new UncheckedIOException(path + " has shrunk since it was opened; open it again.", e);
    } catch (IOException e) {
      throw new UncheckedIOException(
          path + " could not be read (" + e.getMessage() + "); open it again.", e);
    } finally {
      handle.lock().unlock();
    }
  }

  private Handle acquire() {
    for (int i = 0; i < handles.size(); i++) {
      if (handles.get(i).lock().tryLock()) {
        return handles.get(i);
      }
    }
    Handle handle = handles.get(Math.floorMod(Thread.currentThread().hashCode(), handles.size()));
    handle.lock().lock();
    return handle;
  }

  @Override
  public void close() {
    for (Handle handle : handles) {
      handle.lock().lock();
      try {
        handle.file().close();
      } catch (IOException expected) {
        // Nothing was written, so nothing is lost.
      } finally {
        handle.lock().unlock();
      }
    }
  }
}
