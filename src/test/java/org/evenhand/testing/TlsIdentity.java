package org.evenhand.testing;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.List;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;

/** A server's self-signed TLS certificate, with its key. */
public record TlsIdentity(KeyStore keys) {
    public static final String PASSWORD = "changeit";
    public static final TlsIdentity LOCALHOST = madeOutTo("localhost");
    public static final TlsIdentity OTHER_NAME = madeOutTo("other.example.org");
    private static final String ALIAS = "server";

    private static TlsIdentity madeOutTo(String host) {
        try {
            Path file = Files.createTempDirectory("evenhand-keys-").resolve("keys.p12");
            String options = "-J-XX:TieredStopAtLevel=1 -genkeypair -keyalg EC -validity 2 -alias %s -storepass %s"
                    + " -dname CN=%3$s -ext SAN=dns:%3$s -keystore";
            var keytool = new ProcessBuilder(
                    Path.of(System.getProperty("java.home"), "bin", "keytool").toString());
            keytool.command()
                    .addAll(List.of(options.formatted(ALIAS, PASSWORD, host).split(" ")));
            keytool.command().add(file.toString());
            keytool.start().onExit().join();
            KeyStore keys = KeyStore.getInstance(file.toFile(), PASSWORD.toCharArray());
            Files.delete(file);
            Files.delete(file.getParent());
            return new TlsIdentity(keys);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    SSLContext serverContext() throws GeneralSecurityException {
        var managers = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
        managers.init(keys, PASSWORD.toCharArray());
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(managers.getKeyManagers(), null, null);
        return context;
    }

    /** Trusts both certificates, so that only their names tell them apart. */
    public static SSLContext trustingContext() throws GeneralSecurityException, IOException {
        var managers = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        managers.init(trustStore());
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(null, managers.getTrustManagers(), null);
        return context;
    }

    /** The same trust, for another process. */
    public static void writeTrustStore(Path file) throws GeneralSecurityException, IOException {
        try (OutputStream out = Files.newOutputStream(file)) {
            trustStore().store(out, PASSWORD.toCharArray());
        }
    }

    private static KeyStore trustStore() throws GeneralSecurityException, IOException {
        KeyStore trusted = KeyStore.getInstance("PKCS12");
        trusted.load(null, null);
        trusted.setCertificateEntry("right", LOCALHOST.keys.getCertificate(ALIAS));
        trusted.setCertificateEntry("other", OTHER_NAME.keys.getCertificate(ALIAS));
        return trusted;
    }
}
