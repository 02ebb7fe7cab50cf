package org.stageweb.report;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.ImageType;
import org.apache.pdfbox.rendering.PDFRenderer;

/** Turns the PDF of a picture into PNG, so that the two look alike and neither needs a screen. */
final class Png {
    private static final String NATIVE = "javax_imageio_png_1.0";

    private Png() {}

    /** The file records its resolution, so that it is placed at its size. */
    static void write(byte[] pdf, int dotsPerInch, OutputStream out) throws IOException {
        // AWT must not look for a screen, which on macOS would stall the workbench's own toolkit.
        System.getProperties().putIfAbsent("java.awt.headless", "true");
        BufferedImage image;
        try (PDDocument document = Loader.loadPDF(pdf)) {
            image = new PDFRenderer(document).renderImageWithDPI(0, dotsPerInch, ImageType.RGB);
        }
        ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
        IIOMetadataNode resolution = new IIOMetadataNode("pHYs");
        String perMetre = Long.toString(Math.round(dotsPerInch / 0.0254));
        resolution.setAttribute("pixelsPerUnitXAxis", perMetre);
        resolution.setAttribute("pixelsPerUnitYAxis", perMetre);
        resolution.setAttribute("unitSpecifier", "meter");
        IIOMetadataNode root = new IIOMetadataNode(NATIVE);
        root.appendChild(resolution);
        IIOMetadata metadata = writer.getDefaultImageMetadata(ImageTypeSpecifier.createFromRenderedImage(image), null);
        metadata.mergeTree(NATIVE, root);
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            writer.setOutput(stream);
            writer.write(new IIOImage(image, null, metadata));
        } finally {
            writer.dispose();
        }
    }
}
