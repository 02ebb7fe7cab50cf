import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.emf.codegen.ecore.generator.Generator;
import org.eclipse.emf.codegen.ecore.genmodel.GenModel;
import org.eclipse.emf.codegen.ecore.genmodel.GenModelPackage;
import org.eclipse.emf.codegen.ecore.genmodel.GenPackage;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenBaseGeneratorAdapter;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenModelGeneratorAdapterFactory;
import org.eclipse.emf.codegen.merge.java.JControlModel;
import org.eclipse.emf.common.util.BasicMonitor;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.plugin.EcorePlugin;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;

/** Writes the model bundle's src-gen folder from its Ecore files, in a plain JVM with no Eclipse workspace. */
public final class GenerateModelCode {
    public static void main(String[] arguments) throws Exception {
        Path bundle = Path.of(arguments[0]).toAbsolutePath();
        // The generator also rewrites plugin.xml and the manifest, so it works in a scratch folder.
        Path scratch = Files.createTempDirectory(Files.createDirectories(bundle.resolve("target")), "emf");
        EcorePlugin.getPlatformResourceMap().put("org.stageweb.model", URI.createFileURI(scratch + "/"));
        ResourceSet resources = new ResourceSetImpl();
        resources.getResourceFactoryRegistry().getExtensionToFactoryMap().put("*", new EcoreResourceFactoryImpl());
        resources.getPackageRegistry().put(GenModelPackage.eNS_URI, GenModelPackage.eINSTANCE);
        URI location =
                URI.createFileURI(bundle.resolve("model/stageweb.genmodel").toString());
        GenModel model =
                (GenModel) resources.getResource(location, true).getContents().getFirst();
        model.reconcile();
        model.setCanGenerate(true);

        Generator generator = new Generator() {
            // Generated code is never edited, so nothing is merged. Merging would need a workspace.
            @Override
            public JControlModel getJControlModel() {
                return new JControlModel();
            }
        };
        generator
                .getAdapterFactoryDescriptorRegistry()
                .addDescriptor(GenModelPackage.eNS_URI, GenModelGeneratorAdapterFactory.DESCRIPTOR);
        generator.setInput(model);
        for (GenPackage part : model.getGenPackages()) {
            Diagnostic outcome =
                    generator.generate(part, GenBaseGeneratorAdapter.MODEL_PROJECT_TYPE, new BasicMonitor());
            if (outcome.getSeverity() >= Diagnostic.ERROR) {
                throw new IllegalStateException(outcome.toString());
            }
        }
        Files.move(scratch.resolve("src-gen"), bundle.resolve("src-gen"));
    }
}
