package org.spectrace.suite.windows;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.channels.FileChannel;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.AccessMode;
import java.nio.file.CopyOption;
import java.nio.file.DirectoryStream;
import java.nio.file.FileStore;
import java.nio.file.FileSystem;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.FileAttributeView;
import java.nio.file.spi.FileSystemProvider;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * The real files of Linux, under the rules of Windows at their strictest:
 *
 * <ul>
 *   <li>A file that this process or its parent has open cannot be renamed, replaced or deleted.
 *       Linux is asked what is open, so a {@code RandomAccessFile} or a class loader counts too.
 *   <li>A folder cannot be opened, names ignore case, and there are no POSIX attributes.
 * </ul>
 */
public final class WindowsRules extends FileSystemProvider {
  private final FileSystemProvider real;
  private final WrappedFileSystem files;

  /** The JVM calls this for {@code -Djava.nio.file.spi.DefaultFileSystemProvider}. */
  public WindowsRules(FileSystemProvider real) {
    this.real = real;
    files = new WrappedFileSystem(this, real.getFileSystem(URI.create("file:///")));
  }

  /** The real file that has this name, in any case. */
  private Path found(Path path) {
    Path exact = WrappedFileSystem.unwrap(path).toAbsolutePath();
    if (Files.exists(exact, LinkOption.NOFOLLOW_LINKS)) {
      return exact;
    }
    for (String name : namesIn(exact.getParent().toString())) {
      if (name.equalsIgnoreCase(exact.getFileName().toString())) {
        return exact.resolveSibling(name);
      }
    }
    return exact;
  }

  private static String[] namesIn(String folder) {
    return Objects.requireNonNullElse(new File(folder).list(), new String[0]);
  }

  private Path closed(Path path) throws IOException {
    Path file = found(path);
    for (long process :
        List.of(
            ProcessHandle.current().pid(), ProcessHandle.current().parent().orElseThrow().pid())) {
      Path handles = file.resolve("/proc/" + process + "/fd");
      for (String handle : namesIn(handles.toString())) {
        if (!Files.isDirectory(file) && isSame(handles.resolve(handle), file)) {
          throw new FileSystemException(file.toString(), null, "it is used by another process");
        }
      }
    }
    return file;
  }

  private boolean isSame(Path handle, Path file) {
    try {
      return real.isSameFile(handle, file);
    } catch (IOException gone) {
      return false;
    }
  }

  @Override
  public void move(Path from, Path to, CopyOption... options) throws IOException {
    real.move(closed(from), closed(to), options);
  }

  @Override
  public void copy(Path from, Path to, CopyOption... options) throws IOException {
    real.copy(found(from), closed(to), options);
  }

  @Override
  public void delete(Path path) throws IOException {
    real.delete(closed(path));
  }

  @Override
  public FileChannel newFileChannel(
      Path path, Set<? extends OpenOption> options, FileAttribute<?>... attributes)
      throws IOException {
    if (Files.isDirectory(path)) {
      throw new AccessDeniedException(path.toString());
    }
    return real.newFileChannel(found(path), options, attributes);
  }

  @Override
  public SeekableByteChannel newByteChannel(
      Path path, Set<? extends OpenOption> options, FileAttribute<?>... attributes)
      throws IOException {
    return newFileChannel(path, options, attributes);
  }

  @Override
  public DirectoryStream<Path> newDirectoryStream(
      Path folder, DirectoryStream.Filter<? super Path> filter) throws IOException {
    List<Path> entries = new ArrayList<>();
    try (DirectoryStream<Path> all = Files.newDirectoryStream(found(folder))) {
      for (Path entry : all) {
        Path wrapped = folder.resolve(entry.getFileName().toString());
        if (filter.accept(wrapped)) {
          entries.add(wrapped);
        }
      }
    }
    return new DirectoryStream<>() {
      @Override
      public Iterator<Path> iterator() {
        return entries.iterator();
      }

      @Override
      public void close() {}
    };
  }

  @Override
  public void createDirectory(Path folder, FileAttribute<?>... attributes) throws IOException {
    real.createDirectory(found(folder), attributes);
  }

  @Override
  public boolean isSameFile(Path one, Path other) throws IOException {
    return real.isSameFile(found(one), found(other));
  }

  @Override
  public boolean isHidden(Path path) {
    return false;
  }

  @Override
  public FileStore getFileStore(Path path) throws IOException {
    return real.getFileStore(found(path));
  }

  @Override
  public void checkAccess(Path path, AccessMode... modes) throws IOException {
    real.checkAccess(found(path), modes);
  }

  @Override
  public <V extends FileAttributeView> V getFileAttributeView(
      Path path, Class<V> type, LinkOption... options) {
    return real.getFileAttributeView(found(path), type, options);
  }

  @Override
  public <A extends BasicFileAttributes> A readAttributes(
      Path path, Class<A> type, LinkOption... options) throws IOException {
    requireKnown(type == BasicFileAttributes.class, type);
    return real.readAttributes(found(path), type, options);
  }

  @Override
  public Map<String, Object> readAttributes(Path path, String names, LinkOption... options)
      throws IOException {
    requireKnown(!names.matches("(unix|posix):.*"), names);
    return real.readAttributes(found(path), names, options);
  }

  private static void requireKnown(boolean known, Object attributes) {
    if (!known) {
      throw new UnsupportedOperationException(attributes.toString());
    }
  }

  @Override
  public void setAttribute(Path path, String name, Object value, LinkOption... options) {
    throw new UnsupportedOperationException(name);
  }

  @Override
  public String getScheme() {
    return "file";
  }

  @Override
  public FileSystem newFileSystem(URI uri, Map<String, ?> settings) {
    throw new UnsupportedOperationException();
  }

  @Override
  public FileSystem getFileSystem(URI uri) {
    return files;
  }

  @Override
  public Path getPath(URI uri) {
    return files.wrap(real.getPath(uri));
  }
}
