package org.spectrace.boot.modules;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;

/** Finds damage in a zip archive. {@link ZipFile} itself looks at no checksum. */
final class Checksums {
  private Checksums() {}

  /** Checks each file's bytes. */
  static void verifyContent(Path archive) throws IOException {
    try (ZipFile zip = new ZipFile(archive.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        CRC32 sum = new CRC32();
        try (InputStream in = new CheckedInputStream(zip.getInputStream(entry), sum)) {
          in.transferTo(OutputStream.nullOutputStream());
        }
        if (sum.getValue() != entry.getCrc()) {
          throw new IOException(entry.getName() + " is damaged");
        }
      }
    }
  }

  /** Checks a jar that came out of an archive, which may have been packed damaged. */
  static void verifyJar(Path jar) throws IOException {
    try {
      verifyContent(jar);
    } catch (IOException e) {
      throw new IOException(jar.getFileName() + " is damaged: " + e.getMessage(), e);
    }
  }

  /** Names have no checksum, but each stands twice: before its file, and in the list at the end. */
  static void verifyNames(Path archive) throws IOException {
    try (ZipFile zip = new ZipFile(archive.toFile());
        ZipInputStream in =
            new ZipInputStream(new BufferedInputStream(Files.newInputStream(archive)))) {
      List<String> names = new ArrayList<>();
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        names.add(entry.getName());
      }
      Collections.sort(names);
      if (!names.equals(zip.stream().map(ZipEntry::getName).sorted().toList())) {
        throw new IOException("its list of files is damaged");
      }
    }
  }
}
