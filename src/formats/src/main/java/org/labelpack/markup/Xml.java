package org.labelpack.markup;

import java.io.StringWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** An XML element that is being built. All text and attributes are escaped when it is written. */
public final class Xml {
  /** Empty for a comment. */
  private final String name;

  private final Map<String, String> attributes = new LinkedHashMap<>();
  private final List<Xml> children = new ArrayList<>();
  private String text = "";

  private Xml(String name) {
    this.name = name;
  }

  public static Xml element(String name, Xml... children) {
    return new Xml(name).add(List.of(children));
  }

  /** An element with only text in it. */
  public static Xml leaf(String name, Object text) {
    Xml leaf = new Xml(name);
    leaf.text = text.toString();
    return leaf;
  }

  /** The text must not come from a user, as an XML comment cannot be escaped. */
  public static Xml comment(String text) {
    return leaf("", text);
  }

  /** Sets an attribute, and returns this element. */
  public Xml with(String attribute, Object value) {
    attributes.put(attribute, value.toString());
    return this;
  }

  /** Appends children, and returns this element. */
  public Xml add(List<Xml> more) {
    children.addAll(more);
    return this;
  }

  public Xml add(Xml child) {
    return add(List.of(child));
  }

  /** An indented document of comments and one root element. */
  public static String document(Xml... nodes) {
    StringWriter text = new StringWriter();
    try {
      XMLStreamWriter writer = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
      writer.writeStartDocument("UTF-8", "1.0");
      for (Xml node : nodes) {
        node.write(writer, "\n");
      }
      writer.flush();
    } catch (XMLStreamException e) {
      throw new IllegalStateException(e);
    }
    return text + "\n";
  }

  private void write(XMLStreamWriter writer, String indent) throws XMLStreamException {
    writer.writeCharacters(indent);
    if (name.isEmpty()) {
      writer.writeComment(" " + text + " ");
      return;
    }
    writer.writeStartElement(name);
    for (Map.Entry<String, String> attribute : attributes.entrySet()) {
      writer.writeAttribute(attribute.getKey(), attribute.getValue());
    }
    for (Xml child : children) {
      child.write(writer, indent + "  ");
    }
    writer.writeCharacters(children.isEmpty() ? text : indent);
    writer.writeEndElement();
  }
}
