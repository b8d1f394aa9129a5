package org.tercet.synthesis.network;

class JointMethodTest extends MethodTest {
  @Override
  Method method() {
    return new JointMethod();
  }
}
