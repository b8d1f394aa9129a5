package org.tercet.synthesis.network;

class PatchMethodTest extends MethodTest {
  @Override
  Method method() {
    return new PatchMethod(new JointMethod());
  }
}
