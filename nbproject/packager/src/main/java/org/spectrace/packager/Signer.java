package org.spectrace.packager;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.UnrecoverableKeyException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipFile;
import jdk.security.jarsigner.JarSigner;
import org.jspecify.annotations.Nullable;

/** Signs NBMs with a key from the admin's keystore. */
record Signer(JarSigner key) {
  /** The password comes from the environment, since anyone can read a command line. */
  static final String PASSWORD = "SPECTRACE_KEYSTORE_PASSWORD";

  /** With an empty alias, takes the keystore's only key. */
  static Signer open(Path keystore, String alias, @Nullable String password) {
    if (!Files.isRegularFile(keystore)) {
      throw new Refusal("There is no keystore " + keystore + "; check -Dsign.keystore.");
    } else if (password == null) {
      throw new Refusal("Signing needs the keystore's password; export it as " + PASSWORD + ".");
    }
    try {
      KeyStore store = KeyStore.getInstance(keystore.toFile(), password.toCharArray());
      List<String> keys = new ArrayList<>();
      for (String name : Collections.list(store.aliases())) {
        if (store.entryInstanceOf(name, KeyStore.PrivateKeyEntry.class)) {
          keys.add(name);
        }
      }
      String chosen = alias.isEmpty() && keys.size() == 1 ? keys.get(0) : alias;
      if (keys.isEmpty()) {
        throw new Refusal(keystore + " holds no private key; make one with keytool -genkeypair.");
      } else if (keys.stream().noneMatch(chosen::equalsIgnoreCase)) {
        throw new Refusal("Set -Dsign.alias to one of the keys in " + keystore + ": " + keys + ".");
      }
      KeyStore.Entry entry =
          store.getEntry(chosen, new KeyStore.PasswordProtection(password.toCharArray()));
      return new Signer(new JarSigner.Builder((KeyStore.PrivateKeyEntry) entry).build());
    } catch (IOException | GeneralSecurityException e) {
      boolean locked =
          e instanceof UnrecoverableKeyException
              || e.getCause() instanceof UnrecoverableKeyException;
      throw new Refusal(
          locked
              ? "The password in " + PASSWORD + " does not open " + keystore + "; check it."
              : keystore + " is not a PKCS12 or JKS keystore; make one with keytool -genkeypair.",
          e);
    }
  }

  void sign(Path nbm, Path signed) throws IOException {
    try (ZipFile in = new ZipFile(nbm.toFile());
        OutputStream out = Files.newOutputStream(signed)) {
      key.sign(in, out);
    }
  }
}
