package org.spectrace.boot.modules;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Where an update centre is.
 *
 * @param place a path, or a URL without its user and password; only this is ever shown
 * @param authorization the header that gives the user and password to the server
 */
record Address(String place, Optional<String> authorization) {
  /** The second form is a password with a slash in it, which cannot be taken for a port. */
  private static final Pattern LOGIN =
      Pattern.compile("(?i)(?!file:)([a-z]{2,}://)([^/]*|[^/:\\[]*:(?!\\d*/).*)@");

  static Address of(String text) {
    Matcher url = LOGIN.matcher(text.strip());
    if (!url.lookingAt()) {
      return new Address(text, Optional.empty());
    }
    // A plus is no space here, and a percent sign that starts no escape stands for itself.
    String escaped = url.group(2).replace("+", "%2B").replaceAll("%(?!\\p{XDigit}{2})", "%25");
    String login =
        URLDecoder.decode(escaped.contains(":") ? escaped : escaped + ":", StandardCharsets.UTF_8);
    return new Address(
        url.replaceFirst("$1"),
        Optional.of(
            "Basic " + Base64.getEncoder().encodeToString(login.getBytes(StandardCharsets.UTF_8))));
  }

  boolean isUrl() {
    return place.matches("(?i)(https?|file):.*");
  }

  @Override
  public String toString() {
    return place;
  }
}
