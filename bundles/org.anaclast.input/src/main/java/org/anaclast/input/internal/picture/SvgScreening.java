package org.anaclast.input.internal.picture;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.anaclast.input.InputFile;
import org.anaclast.input.Remark;
import org.anaclast.input.internal.Refusal;
import org.anaclast.optics.BadInputException;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.ext.DefaultHandler2;

/**
 * Looks through an SVG before it is drawn. The renderer opens nothing outside the file and runs no
 * script, but it leaves such parts out without a word, and the picture would be wrong.
 */
final class SvgScreening extends DefaultHandler2 {
  /** From Java 24 on, the parser itself refuses more than 100, with a message for programmers. */
  static final int DEEPEST = 99;

  private static final int MAX_BYTES = 32_000_000;
  private static final String NAMESPACE = "http://www.w3.org/2000/svg";
  private static final Pattern INSIDE =
      Pattern.compile("(?i)\\s*(#|data:image/(png|jpe?g|gif)[;,]|$)");
  private static final Pattern OUTSIDE_URL = Pattern.compile("(?i)url\\([\\s'\"]*+(?!#|data:)");

  /** A missing font is warned of with the text that uses it. */
  private static final Pattern FONT_FACE = Pattern.compile("@font-face\\s*+\\{[^}]*+");

  private final InputFile file;
  private final Set<Remark> remarks = new LinkedHashSet<>();
  private final StringBuilder style = new StringBuilder();
  private final SvgReferences references = new SvgReferences();
  private boolean inStyle;
  private boolean ownSize;
  private int depth;

  private SvgScreening(InputFile file) {
    this.file = file;
  }

  static SvgScreening of(InputFile file, byte[] bytes) {
    if (bytes.length > MAX_BYTES) {
      throw Refusal.of(
          "%s is past the limit of %d MB for an SVG. Save it as PNG.", file, MAX_BYTES / 1_000_000);
    }
    SvgScreening screening = new SvgScreening(file);
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
      factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
      factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
      SAXParser parser = factory.newSAXParser();
      parser.setProperty("http://xml.org/sax/properties/declaration-handler", screening);
      parser.parse(new ByteArrayInputStream(bytes), screening);
    } catch (SAXParseException e) {
      throw Refusal.at(
          file, e.getLineNumber(), "It is no sound SVG (%s) Save it again.", e.getMessage());
    } catch (SAXException | ParserConfigurationException | IOException e) {
      throw Refusal.of("%s is no sound SVG (%s). Save it again.", file, e.getMessage());
    }
    if (screening.references.tooMany()) {
      throw Refusal.of(
          "%s draws more than %d shapes, or a part of it refers to itself. Save it as PNG.",
          file, SvgReferences.MOST_SHAPES);
    }
    return screening;
  }

  List<Remark> remarks() {
    return List.copyOf(remarks);
  }

  /** Whether a width and a height give the page's proportions, and not its viewBox. */
  boolean hasOwnSize() {
    return ownSize;
  }

  @Override
  public void startElement(String uri, String name, String qualified, Attributes attributes) {
    if (depth++ == 0) {
      checkRoot(name, attributes);
    } else if (depth > DEEPEST) {
      throw Refusal.of("%s nests more than %d deep. Ungroup it, or save it as PNG.", file, DEEPEST);
    }
    references.enter(name, attributes);
    if (!uri.isEmpty() && !uri.equals(NAMESPACE)) {
      return;
    }
    inStyle = name.equals("style");
    switch (name) {
      case "script" -> warn("has a script, which is not run. Check that the picture is complete.");
      case "text" ->
          warn("has text, which is drawn in this computer's fonts. Convert it to outlines.");
      case "foreignObject", "flowRoot" ->
          warn("has flowed text or HTML, which is not drawn. Convert it to outlines.");
      default -> {}
    }
    for (int k = 0; k < attributes.getLength(); k++) {
      String value = attributes.getValue(k);
      boolean link = attributes.getLocalName(k).equals("href") && !name.matches("a|script");
      if (link ? !INSIDE.matcher(value).lookingAt() : OUTSIDE_URL.matcher(value).find()) {
        throw outside(value);
      }
    }
  }

  private void checkRoot(String name, Attributes attributes) {
    if (!name.equals("svg")) {
      throw PictureFormats.unknownFormat(file);
    }
    ownSize = isLength(attributes.getValue("width")) && isLength(attributes.getValue("height"));
    if (!ownSize && attributes.getValue("viewBox") == null) {
      throw Refusal.of(
          "%s has neither a viewBox nor a width and height. Save it as PNG, or give it a page.",
          file);
    }
  }

  private static boolean isLength(String value) {
    return value != null && !value.contains("%") && !value.equals("auto");
  }

  @Override
  public void characters(char[] text, int start, int length) {
    if (inStyle) {
      style.append(text, start, length);
    }
  }

  @Override
  public void endElement(String uri, String name, String qualified) {
    if (inStyle) {
      String rules = FONT_FACE.matcher(style).replaceAll("");
      if (rules.contains("@import") || OUTSIDE_URL.matcher(rules).find()) {
        throw outside(rules.strip());
      }
      style.setLength(0);
    }
    inStyle = false;
    references.leave();
    depth--;
  }

  @Override
  public void processingInstruction(String target, String data) {
    if (target.equals("xml-stylesheet")) {
      throw outside(data);
    }
  }

  @Override
  public void internalEntityDecl(String name, String value) {
    throw Refusal.of(
        "%s declares XML entities, which are not read. Save it as plain SVG, or as PNG.", file);
  }

  @Override
  public void externalEntityDecl(String name, String publicId, String systemId) {
    internalEntityDecl(name, systemId);
  }

  private void warn(String finding) {
    remarks.add(Remark.warn("%s %s", file, finding));
  }

  private BadInputException outside(String reference) {
    return Refusal.of(
        "%s refers to %s, and nothing outside the file is opened. Embed its pictures as PNG or JPEG"
            + " and its styles, or save it as PNG.",
        file, Refusal.excerpt(reference));
  }
}
