package org.spectrace.suite.windows;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.nio.file.FileStore;
import java.nio.file.FileSystem;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.nio.file.WatchService;
import java.nio.file.attribute.UserPrincipalLookupService;
import java.nio.file.spi.FileSystemProvider;
import java.util.List;
import java.util.Set;

/** The real file system's paths, made to lead to another provider. */
final class WrappedFileSystem extends FileSystem {
  private final FileSystemProvider provider;
  private final FileSystem real;

  WrappedFileSystem(FileSystemProvider provider, FileSystem real) {
    this.provider = provider;
    this.real = real;
  }

  private record Forward(WrappedFileSystem files, Path path) implements InvocationHandler {
    @Override
    public Object invoke(Object proxy, Method method, Object[] arguments) throws Throwable {
      if (method.getName().equals("getFileSystem")) {
        return files;
      }
      if (method.getName().equals("toFile")) {
        return new File(path.toString());
      }
      if (method.isDefault()) {
        return InvocationHandler.invokeDefault(proxy, method, arguments);
      }
      if (arguments != null && arguments[0] instanceof Path other) {
        arguments[0] = unwrap(other);
      }
      try {
        Object result = method.invoke(path, arguments);
        return result instanceof Path made ? files.wrap(made) : result;
      } catch (InvocationTargetException e) {
        throw e.getCause();
      }
    }
  }

  Path wrap(Path path) {
    return (Path)
        Proxy.newProxyInstance(null, new Class<?>[] {Path.class}, new Forward(this, unwrap(path)));
  }

  static Path unwrap(Path path) {
    return path instanceof Proxy ? ((Forward) Proxy.getInvocationHandler(path)).path() : path;
  }

  @Override
  public Path getPath(String first, String... more) {
    return wrap(real.getPath(first, more));
  }

  @Override
  public Set<String> supportedFileAttributeViews() {
    return Set.of("basic");
  }

  @Override
  public FileSystemProvider provider() {
    return provider;
  }

  @Override
  public void close() {}

  @Override
  public boolean isOpen() {
    return true;
  }

  @Override
  public boolean isReadOnly() {
    return false;
  }

  @Override
  public String getSeparator() {
    return real.getSeparator();
  }

  @Override
  public Iterable<Path> getRootDirectories() {
    return List.of(getPath("/"));
  }

  @Override
  public Iterable<FileStore> getFileStores() {
    return real.getFileStores();
  }

  @Override
  public PathMatcher getPathMatcher(String pattern) {
    return real.getPathMatcher(pattern);
  }

  @Override
  public UserPrincipalLookupService getUserPrincipalLookupService() {
    return real.getUserPrincipalLookupService();
  }

  @Override
  public WatchService newWatchService() throws IOException {
    return real.newWatchService();
  }
}
