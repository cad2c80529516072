package org.evenhand.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.security.GeneralSecurityException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import javax.net.ssl.SSLSocket;

/** An SMTP server for what GreenMail cannot do: STARTTLS, a chosen certificate, refusals, and the bytes as sent. */
public final class ScriptedSmtp implements AutoCloseable {
    /** Stands for the end of a message where a command's name is asked for. */
    public static final String END_OF_MESSAGE = ".";

    /** As a reply: the server says nothing, for as long as this stays its reply. Then it hangs up. */
    public static final String SILENCE = "";

    private final ServerSocket listener;
    private final String security;
    private final Map<String, String> replies = new ConcurrentHashMap<>();
    private final List<String> commands = new CopyOnWriteArrayList<>();
    private final List<String> messages = new CopyOnWriteArrayList<>();
    private final AtomicInteger conversations = new AtomicInteger();
    private volatile TlsIdentity identity;
    private volatile String mechanisms = "PLAIN";

    /** @param security as in the setting: starttls, tls or none */
    public ScriptedSmtp(String security) throws IOException {
        this(security, 0);
    }

    public ScriptedSmtp(String security, int port) throws IOException {
        listener = new ServerSocket(port, 50, InetAddress.getLoopbackAddress());
        this.security = security;
        inBackground(() -> {
            while (!listener.isClosed()) {
                Socket client = listener.accept();
                inBackground(() -> converse(client));
            }
        });
    }

    public ScriptedSmtp presenting(TlsIdentity certificate) {
        identity = certificate;
        return this;
    }

    /** @param names none for a server that has no AUTH */
    public ScriptedSmtp offering(String names) {
        mechanisms = names;
        return this;
    }

    public ScriptedSmtp answering(String command, String reply) {
        replies.put(command, reply);
        return this;
    }

    public void answeringAsUsual() {
        replies.clear();
    }

    public int port() {
        return listener.getLocalPort();
    }

    /** Every command but those that come before a connection is secure. */
    public List<String> commands() {
        return commands.stream()
                .filter(line -> !line.matches("(?i)(EHLO|STARTTLS|QUIT).*"))
                .toList();
    }

    /** Those that were accepted, byte for byte. */
    public List<String> messages() {
        return List.copyOf(messages);
    }

    /** How many have ended, however they did. */
    public int conversations() {
        return conversations.get();
    }

    private void converse(Socket client) throws IOException, GeneralSecurityException {
        try (client) {
            client.setTcpNoDelay(true);
            Socket socket = security.equals("tls") ? secured(client) : client;
            say(socket, replies.getOrDefault("GREETING", "220 ready"));
            while (true) {
                String line = readUpTo(socket, "\r\n").strip();
                commands.add(line);
                socket = answer(socket, line.split(" ")[0].toUpperCase(Locale.ROOT));
            }
        } finally {
            conversations.incrementAndGet();
        }
    }

    private Socket answer(Socket socket, String command) throws IOException, GeneralSecurityException {
        if (SILENCE.equals(replies.get(command))) {
            await().forever().until(() -> listener.isClosed() || !SILENCE.equals(replies.get(command)));
            throw new IOException("The server hung up");
        }
        if (replies.containsKey(command)) {
            say(socket, replies.get(command));
            return socket;
        }
        switch (command) {
            case "EHLO" -> {
                boolean plain = security.equals("starttls") && !(socket instanceof SSLSocket);
                String offer = plain ? "STARTTLS" : mechanisms.isEmpty() ? "HELP" : "AUTH " + mechanisms;
                say(socket, "250-hello\r\n250 " + offer);
            }
            case "STARTTLS" -> {
                say(socket, "220 go ahead");
                return secured(socket);
            }
            case "AUTH" -> say(socket, "235 welcome");
            case "DATA" -> receive(socket);
            case "QUIT" -> say(socket, "221 goodbye");
            default -> say(socket, "250 ok");
        }
        return socket;
    }

    private void receive(Socket socket) throws IOException {
        say(socket, "354 go on");
        String message = readUpTo(socket, "\r\n.\r\n");
        if (!replies.containsKey(END_OF_MESSAGE)) {
            messages.add(message.substring(0, message.length() - ".\r\n".length()));
        }
        say(socket, replies.getOrDefault(END_OF_MESSAGE, "250 taken"));
    }

    private Socket secured(Socket plain) throws IOException, GeneralSecurityException {
        return identity.serverContext().getSocketFactory().createSocket(plain, null, true);
    }

    private static String readUpTo(Socket socket, String end) throws IOException {
        InputStream in = socket.getInputStream();
        var text = new StringBuilder();
        while (text.indexOf(end, text.length() - end.length()) < 0) {
            int next = in.read();
            if (next < 0) {
                throw new IOException("The client hung up");
            }
            text.append((char) next);
        }
        return text.toString();
    }

    private static void say(Socket socket, String reply) throws IOException {
        socket.getOutputStream().write((reply + "\r\n").getBytes(ISO_8859_1));
    }

    private interface Talk {
        void run() throws IOException, GeneralSecurityException;
    }

    private static void inBackground(Talk talk) {
        Thread thread = new Thread(() -> {
            try {
                talk.run();
            } catch (IOException hungUp) {
                // Every conversation ends so, and the listener too.
            } catch (GeneralSecurityException e) {
                throw new IllegalStateException(e);
            }
        });
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void close() throws IOException {
        listener.close();
    }
}
