package org.labelpack.style;

import java.io.StringWriter;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** An XML document that is built top down. All text and attributes are escaped. */
final class Xml {
  private final StringWriter text = new StringWriter();
  private final XMLStreamWriter writer;
  private int depth;

  @FunctionalInterface
  private interface Step {
    void run() throws XMLStreamException;
  }

  Xml() {
    try {
      writer = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
      writer.writeStartDocument("UTF-8", "1.0");
    } catch (XMLStreamException e) {
      throw new IllegalStateException(e);
    }
  }

  /** An element with children. Attributes are names and values in turn. */
  void element(String name, Runnable children, Object... attributes) {
    start(name, attributes);
    depth++;
    children.run();
    depth--;
    indent();
    write(writer::writeEndElement);
  }

  /** An element with only text in it. */
  void leaf(String name, Object content, Object... attributes) {
    start(name, attributes);
    write(() -> writer.writeCharacters(content.toString()));
    write(writer::writeEndElement);
  }

  void empty(String name, Object... attributes) {
    leaf(name, "", attributes);
  }

  void comment(String comment) {
    indent();
    write(() -> writer.writeComment(" " + comment + " "));
  }

  String finish() {
    write(writer::flush);
    return text + "\n";
  }

  private void start(String name, Object... attributes) {
    indent();
    write(
        () -> {
          writer.writeStartElement(name);
          for (int i = 0; i < attributes.length; i += 2) {
            writer.writeAttribute(attributes[i].toString(), attributes[i + 1].toString());
          }
        });
  }

  private void indent() {
    write(() -> writer.writeCharacters("\n" + "  ".repeat(depth)));
  }

  private static void write(Step step) {
    try {
      step.run();
    } catch (XMLStreamException e) {
      throw new IllegalStateException(e);
    }
  }
}
